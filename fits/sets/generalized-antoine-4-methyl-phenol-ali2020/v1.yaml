format: 1
name: generalized-antoine-4-methyl-phenol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 4-Methyl phenol(p-cresol)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 704.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 5150000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 10.065}
  B: {value: 11.513}
  C: {value: 0.144}
range:
  T: [475.12, 704.5]
checks:
- {T: 475.12, P: 94083.79383113293}
- {T: 589.81, P: 970881.6790617084}
- {T: 704.5, P: 5156126.018240404}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
