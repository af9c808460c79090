format: 1
name: generalized-antoine-1-nonanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Nonanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 668.9, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2630000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 12.21}
  B: {value: 15.949}
  C: {value: 0.306}
range:
  T: [486.52, 668.9]
checks:
- {T: 486.52, P: 104624.03976868445}
- {T: 577.71, P: 632252.6692173583}
- {T: 668.9, P: 2624488.0199488224}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
