format: 1
name: generalized-antoine-cyclopentanone-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Cyclopentanone}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 624.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4600000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.69}
  B: {value: 3.615}
  C: {value: -0.229}
range:
  T: [403.72, 624.5]
checks:
- {T: 403.72, P: 86876.67782926731}
- {T: 514.11, P: 1141793.4742984774}
- {T: 624.5, P: 4605910.408594219}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
