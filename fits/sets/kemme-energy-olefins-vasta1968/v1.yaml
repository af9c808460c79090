format: 1
name: kemme-energy-olefins-vasta1968
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: -278.17}
  C: {value: 2728.9}
  D: {value: -122.4}
  'y': {value: 0.666}
range: {}
checks:
- {P: 100000.0, 'N': 7.0, Uvap: 28172.73947122751}
provenance: {created: '2026-12-20T01:21:00Z', fitlab: 0.1.0, numpy: 2.4.6, note: The thesis does not print the Antoine constants behind these.}
