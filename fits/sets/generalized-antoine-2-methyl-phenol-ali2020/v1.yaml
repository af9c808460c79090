format: 1
name: generalized-antoine-2-methyl-phenol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 2-Methyl phenol(o-cresol)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 697.6, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 5000000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.029}
  B: {value: 2.652}
  C: {value: -0.342}
range:
  T: [464.17, 697.6]
checks:
- {T: 464.17, P: 77118.87954638022}
- {T: 580.885, P: 1263405.4606844904}
- {T: 697.6, P: 4993029.179863862}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
