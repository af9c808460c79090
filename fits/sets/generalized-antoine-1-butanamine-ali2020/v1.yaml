format: 1
name: generalized-antoine-1-butanamine-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Butanamine (Butyl amine)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 526.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4040000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.549}
  B: {value: 6.074}
  C: {value: -0.073}
range:
  T: [349.44, 526.8]
checks:
- {T: 349.44, P: 95944.07082412283}
- {T: 438.12, P: 940873.5612108905}
- {T: 526.8, P: 4026612.220596878}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
