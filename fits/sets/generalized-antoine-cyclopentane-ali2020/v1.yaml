format: 1
name: generalized-antoine-cyclopentane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Cyclopentane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 511.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4508000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.573}
  B: {value: 5.042}
  C: {value: -0.095}
range:
  T: [322.38, 511.8]
checks:
- {T: 322.38, P: 95626.58154480484}
- {T: 417.09000000000003, P: 1078490.8271401916}
- {T: 511.8, P: 4515802.346493362}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
