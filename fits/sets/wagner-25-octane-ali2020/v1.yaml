format: 1
name: wagner-25-octane-ali2020
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: octane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 568.95, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2490000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
compound_constants:
  omega: {value: 0.399, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  a: {value: -8.04937}
  b: {value: 2.03865}
  c: {value: -3.312}
  d: {value: -3.648}
range:
  Tr: [0.5, 1.0]
checks:
- {T: 284.475, P: 829.644817319679}
- {T: 426.71250000000003, P: 207252.87294221338}
- {T: 568.95, P: 2490000.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
