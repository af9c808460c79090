format: 1
name: generalized-antoine-bromotrifluoromethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Bromotrifluoromethane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 340.15, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3972000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.265}
  B: {value: 6.213}
  C: {value: -0.008}
range:
  T: [215.14, 340.15]
checks:
- {T: 215.14, P: 99786.9780633354}
- {T: 277.645, P: 958125.5586858356}
- {T: 340.15, P: 3979534.7181430734}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
