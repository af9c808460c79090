format: 1
name: generalized-antoine-1-1-1-trifluoroethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,1,1- Trifluoroethane (R143a)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 346.3, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3792000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.338}
  B: {value: 6.014}
  C: {value: -0.051}
range:
  T: [225.86, 346.3]
checks:
- {T: 225.86, P: 97073.94920960476}
- {T: 286.08000000000004, P: 915706.0503574151}
- {T: 346.3, P: 3795046.010932409}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
