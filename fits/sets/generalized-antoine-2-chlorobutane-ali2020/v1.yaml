format: 1
name: generalized-antoine-2-chlorobutane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 2-Chlorobutane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 520.6, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3679999.9999999995, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.182}
  B: {value: 3.032}
  C: {value: -0.275}
range:
  T: [341.24, 520.6]
checks:
- {T: 341.24, P: 83401.84481837972}
- {T: 430.92, P: 999485.3508186328}
- {T: 520.6, P: 3679746.215647838}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
