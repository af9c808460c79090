format: 1
name: kemme-energy-formates-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 4556.0}
  C: {value: 1986.0}
  D: {value: -146.67}
  'y': {value: 0.666}
range:
  P: [666.6118421052631, 101325.0]
  'N': [2.0, 5.0]
checks:
- {P: 666.6118421052631, 'N': 2.0, Uvap: 30679.511320248068}
- {P: 50995.805921052626, 'N': 3.5, Uvap: 29795.908720248804}
- {P: 101325.0, 'N': 5.0, Uvap: 31443.261575509627}
provenance: {created: '2026-12-20T01:20:59Z', fitlab: 0.1.0, numpy: 2.4.6}
