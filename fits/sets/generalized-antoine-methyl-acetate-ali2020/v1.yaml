format: 1
name: generalized-antoine-methyl-acetate-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methyl acetate}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 506.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4687000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.273}
  B: {value: 5.709}
  C: {value: -0.09}
range:
  T: [330.09, 506.8]
checks:
- {T: 330.09, P: 95098.7162943978}
- {T: 418.445, P: 1059105.771549185}
- {T: 506.8, P: 4684065.106079221}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
