format: 1
name: generalized-antoine-n-hexane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Hexane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 507.6, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3025000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 7.501}
  B: {value: 7.736}
  C: {value: 0.031}
range:
  T: [341.88, 507.6]
checks:
- {T: 341.88, P: 93240.19840529113}
- {T: 424.74, P: 735662.6459142668}
- {T: 507.6, P: 3017764.5109372786}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
