format: 1
name: generalized-antoine-butanone-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Butanone(Methyl ethyl ketone)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 536.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4210000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.668}
  B: {value: 3.52}
  C: {value: -0.246}
range:
  T: [352.71, 536.8]
checks:
- {T: 352.71, P: 85626.82397334075}
- {T: 444.755, P: 1064874.8229183902}
- {T: 536.8, P: 4208168.992449615}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
