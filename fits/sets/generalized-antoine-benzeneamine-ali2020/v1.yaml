format: 1
name: generalized-antoine-benzeneamine-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Benzeneamine(Aniline)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 699.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 5301000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 7.301}
  B: {value: 7.168}
  C: {value: -0.018}
range:
  T: [457.17, 699.0]
checks:
- {T: 457.17, P: 100165.00905891343}
- {T: 578.085, P: 1114897.1003958625}
- {T: 699.0, P: 5309546.782780024}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
