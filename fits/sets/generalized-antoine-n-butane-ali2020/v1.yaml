format: 1
name: generalized-antoine-n-butane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Butane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 425.16, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3796000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.826}
  B: {value: 5.407}
  C: {value: -0.072}
range:
  T: [272.66, 425.16]
checks:
- {T: 272.66, P: 96569.83717335277}
- {T: 348.91, P: 939572.633679202}
- {T: 425.16, P: 3794069.766781956}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
