format: 1
name: generalized-antoine-n-dodecane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Dodecane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 658.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 1820000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.367}
  B: {value: 5.368}
  C: {value: -0.157}
range:
  T: [489.48, 658.0]
checks:
- {T: 489.48, P: 112965.52610994104}
- {T: 573.74, P: 581333.699465921}
- {T: 658.0, P: 1818664.0966935607}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
