format: 1
name: generalized-antoine-n-decane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Decane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.6, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2110000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.679}
  B: {value: 4.666}
  C: {value: -0.178}
range:
  T: [447.3, 617.6]
checks:
- {T: 447.3, P: 120499.76681550768}
- {T: 532.45, P: 673897.5144938626}
- {T: 617.6, P: 2115495.1968600163}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
