format: 1
name: kemme-energy-alkylbenzenes-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 2005.5}
  C: {value: 2176.1}
  D: {value: -101.01}
  'y': {value: 0.666}
range:
  P: [666.6118421052631, 101325.0]
  'N': [7.0, 18.0]
checks:
- {P: 666.6118421052631, 'N': 7.0, Uvap: 39179.27736132422}
- {P: 50995.805921052626, 'N': 12.5, Uvap: 43834.0024609446}
- {P: 101325.0, 'N': 18.0, Uvap: 51587.44549900256}
provenance: {created: '2026-12-20T01:20:59Z', fitlab: 0.1.0, numpy: 2.4.6}
