format: 1
name: generalized-antoine-propane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Propane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 369.85, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4247700.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.29}
  B: {value: 6.358}
  C: {value: 0.011}
range:
  T: [231.02, 369.85]
checks:
- {T: 231.02, P: 103698.09265829442}
- {T: 300.435, P: 1014043.7344299528}
- {T: 369.85, P: 4252702.70922656}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
