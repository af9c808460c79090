format: 1
name: generalized-antoine-3-methyl-phenol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 3-Methyl phenol(m-cresol)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 705.7, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4560000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 7.706}
  B: {value: 7.498}
  C: {value: -0.027}
range:
  T: [475.38, 705.7]
checks:
- {T: 475.38, P: 93275.50246564661}
- {T: 590.54, P: 965038.0140044878}
- {T: 705.7, P: 4559709.443995201}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
