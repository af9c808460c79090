format: 1
name: generalized-antoine-pentafluoroethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Pentafluoroethane(R12 5)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 339.33, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3629000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.91}
  B: {value: 6.76}
  C: {value: -0.022}
range:
  T: [225.06, 339.33]
checks:
- {T: 225.06, P: 96040.68629836153}
- {T: 282.195, P: 860194.3959652357}
- {T: 339.33, P: 3621512.2548322873}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
