format: 1
name: generalized-antoine-toluene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Toluene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4108000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.054}
  B: {value: 4.13}
  C: {value: -0.183}
range:
  T: [383.79, 591.8]
checks:
- {T: 383.79, P: 90265.84038827688}
- {T: 487.79499999999996, P: 1026808.8846438279}
- {T: 591.8, P: 4103567.5631044973}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
