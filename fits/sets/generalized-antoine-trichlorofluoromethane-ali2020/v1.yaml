format: 1
name: generalized-antoine-trichlorofluoromethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Trichlorofluoromethane (R11)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 471.1, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4472000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.628}
  B: {value: 5.127}
  C: {value: -0.089}
range:
  T: [296.81, 471.1]
checks:
- {T: 296.81, P: 95328.46558024046}
- {T: 383.95500000000004, P: 1066122.0024311945}
- {T: 471.1, P: 4472530.191690219}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
