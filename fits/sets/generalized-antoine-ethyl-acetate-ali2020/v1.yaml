format: 1
name: generalized-antoine-ethyl-acetate-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Ethyl acetate}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 523.25, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3832000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.925}
  B: {value: 3.746}
  C: {value: -0.239}
range:
  T: [350.21, 523.25]
checks:
- {T: 350.21, P: 87403.95295686478}
- {T: 436.73, P: 979656.2240269496}
- {T: 523.25, P: 3841705.5685563264}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
