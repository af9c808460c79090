format: 1
name: generalized-antoine-n-nonane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Nonane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 594.63, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2289000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.631}
  B: {value: 4.76}
  C: {value: -0.155}
range:
  T: [423.97, 594.63]
checks:
- {T: 423.97, P: 126011.5760129855}
- {T: 509.3, P: 721549.4488078802}
- {T: 594.63, P: 2284115.697813101}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
