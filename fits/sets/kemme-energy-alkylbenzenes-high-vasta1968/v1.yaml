format: 1
name: kemme-energy-alkylbenzenes-high-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 755.49}
  C: {value: 2513.0}
  D: {value: -106.68}
  'y': {value: 0.666}
range:
  P: [26664.473684210527, 1333223.6842105263]
  'N': [7.0, 18.0]
checks:
- {P: 26664.473684210527, 'N': 7.0, Uvap: 32943.7938149627}
- {P: 679944.0789473684, 'N': 12.5, Uvap: 39208.07058720046}
- {P: 1333223.6842105263, 'N': 18.0, Uvap: 47056.44229095481}
provenance: {created: '2026-12-20T01:21:00Z', fitlab: 0.1.0, numpy: 2.4.6}
