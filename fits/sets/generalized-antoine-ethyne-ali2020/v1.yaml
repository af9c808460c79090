format: 1
name: generalized-antoine-ethyne-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Ethyne(Acetylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 308.32, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 6240000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.591}
  B: {value: 5.102}
  C: {value: -0.087}
range:
  T: [188.4, 308.32]
checks:
- {T: 188.4, P: 98897.83336862874}
- {T: 248.36, P: 1378973.8516867682}
- {T: 308.32, P: 6257678.796714219}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
