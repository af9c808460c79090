format: 1
name: generalized-antoine-methyl-ethyl-ether-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methyl ethyl ether}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 437.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4400000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.417}
  B: {value: 4.7}
  C: {value: -0.132}
range:
  T: [280.5, 437.8]
checks:
- {T: 280.5, P: 96272.85851113322}
- {T: 359.15, P: 1073259.3551356308}
- {T: 437.8, P: 4409926.387512546}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
