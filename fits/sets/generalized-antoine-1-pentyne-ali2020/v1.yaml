format: 1
name: generalized-antoine-1-pentyne-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Pentyne}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 470.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4170000.0000000005, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.137}
  B: {value: 3.95}
  C: {value: -0.231}
range:
  T: [313.38, 470.0]
checks:
- {T: 313.38, P: 82119.25426121773}
- {T: 391.69, P: 1007654.9916172555}
- {T: 470.0, P: 4171914.626665475}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
