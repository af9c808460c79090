format: 1
name: tyn-calus-alrubaiee2009
version: 1
model: tyn-calus
equation: V/(cm3/mol) = a*(Vc/(cm3/mol))^b, at the normal boiling point
origin: published
citation: A. H. A. Al-Rubaiee, MSc thesis, Nahrain University, 2009
units: {V: m3/mol, Vc: m3/mol}
constants: {}
parameters:
  a: {value: 0.348}
  b: {value: 1.016}
range: {}
checks:
- {Vc: 0.000316, V: 0.0001205761242274425}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
