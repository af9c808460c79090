format: 1
name: generalized-antoine-ethyl-benzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Ethyl benzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.1, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3610000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.994}
  B: {value: 6.903}
  C: {value: -0.013}
range:
  T: [409.36, 617.1]
checks:
- {T: 409.36, P: 96675.11516356881}
- {T: 513.23, P: 857140.3382629958}
- {T: 617.1, P: 3610285.300026904}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
