format: 1
name: generalized-antoine-1-1-1-2-tetrafluoroethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,1,1,2- Tetrafluoroethane (R134a)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 374.18, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4056000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.549}
  B: {value: 4.646}
  C: {value: -0.163}
range:
  T: [247.04, 374.18]
checks:
- {T: 247.04, P: 91189.88129484531}
- {T: 310.61, P: 984927.69463419}
- {T: 374.18, P: 4048800.576292075}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
