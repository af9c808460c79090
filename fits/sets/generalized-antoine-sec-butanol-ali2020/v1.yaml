format: 1
name: generalized-antoine-sec-butanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Sec-butanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 536.05, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4179000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: -1.818}
  B: {value: -0.224}
  C: {value: -0.877}
range:
  T: [536.05, 536.05]
checks:
- {T: 536.05, P: 4192135.185079503}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Not for use: the curve has a pole at 470 K.'}
