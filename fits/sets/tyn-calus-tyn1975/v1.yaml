format: 1
name: tyn-calus-tyn1975
version: 1
model: tyn-calus
equation: V/(cm3/mol) = a*(Vc/(cm3/mol))^b, at the normal boiling point
origin: published
citation: M. T. Tyn and W. F. Calus, Processing 21(4), 16 (1975)
units: {V: m3/mol, Vc: m3/mol}
constants: {}
parameters:
  a: {value: 0.285}
  b: {value: 1.048}
range: {}
checks:
- {Vc: 0.000316, V: 0.00011871809594906782}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
