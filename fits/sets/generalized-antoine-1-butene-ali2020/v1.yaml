format: 1
name: generalized-antoine-1-butene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Butene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 419.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4020000.0000000005, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.775}
  B: {value: 3.907}
  C: {value: -0.182}
range:
  T: [266.92, 419.5]
checks:
- {T: 266.92, P: 87675.18489178467}
- {T: 343.21000000000004, P: 1024862.3477562005}
- {T: 419.5, P: 4014843.163714243}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
