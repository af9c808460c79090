format: 1
name: generalized-antoine-3-thiapentane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 3-Thiapentane(Diethyl sulfide)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 557.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3960000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.414}
  B: {value: 6.045}
  C: {value: -0.058}
range:
  T: [365.25, 557.0]
checks:
- {T: 365.25, P: 98002.43370450662}
- {T: 461.125, P: 940160.0376241572}
- {T: 557.0, P: 3947358.3105414435}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
