format: 1
name: generalized-antoine-1-undecanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Undecanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 705.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2240000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 8.922}
  B: {value: 9.121}
  C: {value: 0.022}
range:
  T: [521.24, 705.0]
checks:
- {T: 521.24, P: 105230.86199578106}
- {T: 613.12, P: 606165.8491383565}
- {T: 705.0, P: 2234055.0262721684}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
