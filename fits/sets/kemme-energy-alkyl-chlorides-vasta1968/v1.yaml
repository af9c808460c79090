format: 1
name: kemme-energy-alkyl-chlorides-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 3759.1}
  C: {value: 2012.2}
  D: {value: -133.27}
  'y': {value: 0.666}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 5.0]
checks:
- {P: 666.6118421052631, 'N': 1.0, Uvap: 23249.693916171054}
- {P: 50995.805921052626, 'N': 3.0, Uvap: 26335.259463644983}
- {P: 101325.0, 'N': 5.0, Uvap: 29515.500303399025}
provenance: {created: '2026-12-20T01:20:58Z', fitlab: 0.1.0, numpy: 2.4.6}
