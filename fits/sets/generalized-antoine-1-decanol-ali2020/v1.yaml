format: 1
name: generalized-antoine-1-decanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Decanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 684.4, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2370000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 11.936}
  B: {value: 15.06}
  C: {value: 0.262}
range:
  T: [504.22, 684.4]
checks:
- {T: 504.22, P: 102262.04315558949}
- {T: 594.31, P: 592015.1425320008}
- {T: 684.4, P: 2376077.3826135723}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
