format: 1
name: generalized-antoine-hexafluorobenzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Hexafluorobenzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 516.73, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3275000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 9.809}
  B: {value: 11.464}
  C: {value: 0.169}
range:
  T: [353.4, 516.73]
checks:
- {T: 353.4, P: 86671.6886154832}
- {T: 435.065, P: 708630.9970756123}
- {T: 516.73, P: 3282631.8683737316}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
