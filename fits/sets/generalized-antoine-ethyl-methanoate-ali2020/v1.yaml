format: 1
name: generalized-antoine-ethyl-methanoate-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Ethyl methanoate(Ethyl formate)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 508.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4740000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.686}
  B: {value: 6.515}
  C: {value: -0.026}
range:
  T: [327.47, 508.5]
checks:
- {T: 327.47, P: 100241.97667204987}
- {T: 417.985, P: 1058998.1579213303}
- {T: 508.5, P: 4726218.594985368}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
