format: 1
name: generalized-antoine-n-pentane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Pentane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 469.6, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3369000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.772}
  B: {value: 3.771}
  C: {value: -0.21}
range:
  T: [309.22, 469.6]
checks:
- {T: 309.22, P: 88755.14301733044}
- {T: 389.41, P: 902009.6673093262}
- {T: 469.6, P: 3364227.0803374285}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
