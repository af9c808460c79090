format: 1
name: generalized-antoine-methyl-cyclo-hexane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methyl cyclo hexane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 572.19, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3471000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.701}
  B: {value: 6.695}
  C: {value: -0.001}
range:
  T: [374.09, 572.19]
checks:
- {T: 374.09, P: 99202.39585772959}
- {T: 473.14, P: 851349.4320879914}
- {T: 572.19, P: 3468565.2477282}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
