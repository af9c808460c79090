format: 1
name: generalized-antoine-n-heptane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Heptane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 540.61, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2736000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 1.822}
  B: {value: 0.826}
  C: {value: -0.546}
range:
  T: [371.57, 540.61]
checks:
- {T: 371.57, P: 48969.77393431472}
- {T: 456.09000000000003, P: 1054958.0781520046}
- {T: 540.61, P: 2743168.7762025124}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
