format: 1
name: generalized-antoine-ethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Ethane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 305.33, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4871800.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.124}
  B: {value: 6.279}
  C: {value: 0.025}
range:
  T: [184.55, 305.33]
checks:
- {T: 184.55, P: 103492.04011101731}
- {T: 244.94, P: 1124034.691347802}
- {T: 305.33, P: 4862777.71104635}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
