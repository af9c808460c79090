format: 1
name: kemme-energy-acids-30mmhg-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7429.5}
  C: {value: 2976.4}
  D: {value: -294.73}
  'y': {value: 0.666}
range:
  P: [666.6118421052631, 101325.0]
  'N': [2.0, 17.0]
checks:
- {P: 666.6118421052631, 'N': 2.0, Uvap: 47695.18358254856}
- {P: 50995.805921052626, 'N': 9.5, Uvap: 54016.81454915059}
- {P: 101325.0, 'N': 17.0, Uvap: 59285.11044576207}
provenance: {created: '2026-12-20T01:20:59Z', fitlab: 0.1.0, numpy: 2.4.6}
