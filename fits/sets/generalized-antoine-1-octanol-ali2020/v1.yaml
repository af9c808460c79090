format: 1
name: generalized-antoine-1-octanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Octanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 652.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2860000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 13.698}
  B: {value: 20.106}
  C: {value: 0.468}
range:
  T: [468.33, 652.5]
checks:
- {T: 468.33, P: 109966.86302681088}
- {T: 560.415, P: 667582.9496408808}
- {T: 652.5, P: 2865194.7938505406}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
