format: 1
name: generalized-antoine-difluoromethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Difluoromethane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 351.26, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 5805000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.057}
  B: {value: 5.542}
  C: {value: -0.085}
range:
  T: [221.43, 351.26]
checks:
- {T: 221.43, P: 95764.98665838518}
- {T: 286.345, P: 1253518.6087380105}
- {T: 351.26, P: 5805983.443950553}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
