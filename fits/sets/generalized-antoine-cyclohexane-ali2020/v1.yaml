format: 1
name: generalized-antoine-cyclohexane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Cyclohexane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 553.58, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4075000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.356}
  B: {value: 4.672}
  C: {value: -0.128}
range:
  T: [353.93, 553.58]
checks:
- {T: 353.93, P: 92942.63842004012}
- {T: 453.755, P: 1006260.7390219524}
- {T: 553.58, P: 4067679.0611653393}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
