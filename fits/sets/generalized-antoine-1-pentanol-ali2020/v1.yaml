format: 1
name: generalized-antoine-1-pentanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Pentanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 588.15, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3909000.0000000005, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: -6.556}
  B: {value: 2.29}
  C: {value: -1.349}
range:
  T: [411.16, 588.15]
checks:
- {T: 411.16, P: 188389.47288946057}
- {T: 499.655, P: 544549.1272201622}
- {T: 588.15, P: 3930969.8292910615}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
