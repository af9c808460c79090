format: 1
name: kemme-energy-alcohols-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7350.7}
  C: {value: 2316.6}
  D: {value: -221.42}
  'y': {value: 0.666}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 12.0]
checks:
- {P: 666.6118421052631, 'N': 1.0, Uvap: 38956.965669082274}
- {P: 50995.805921052626, 'N': 6.5, Uvap: 45307.836225248175}
- {P: 101325.0, 'N': 12.0, Uvap: 49318.224915677645}
provenance: {created: '2026-12-20T01:20:58Z', fitlab: 0.1.0, numpy: 2.4.6}
