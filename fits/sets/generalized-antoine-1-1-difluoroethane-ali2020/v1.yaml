format: 1
name: generalized-antoine-1-1-difluoroethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,1- Difluoroethane(R152a)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 386.41, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4517000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 7.303}
  B: {value: 7.592}
  C: {value: 0.04}
range:
  T: [249.1, 386.41]
checks:
- {T: 249.1, P: 102489.36801657228}
- {T: 317.755, P: 1006776.2141809108}
- {T: 386.41, P: 4530571.346841754}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
