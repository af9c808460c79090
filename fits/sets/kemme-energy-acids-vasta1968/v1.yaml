format: 1
name: kemme-energy-acids-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7036.9}
  C: {value: 2548.5}
  D: {value: -189.49}
  'y': {value: 0.666}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 18.0]
checks:
- {P: 666.6118421052631, 'N': 1.0, Uvap: 38829.309120126454}
- {P: 50995.805921052626, 'N': 9.5, Uvap: 56083.33464498455}
- {P: 101325.0, 'N': 18.0, Uvap: 66486.16354579359}
provenance: {created: '2026-12-20T01:20:58Z', fitlab: 0.1.0, numpy: 2.4.6}
