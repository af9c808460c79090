format: 1
name: generalized-antoine-methane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 190.564, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4599200.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.85}
  B: {value: 4.489}
  C: {value: -0.074}
range:
  T: [111.66, 190.564]
checks:
- {T: 111.66, P: 91388.12375707418}
- {T: 151.112, P: 1141392.9993959996}
- {T: 190.564, P: 4609641.986978654}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
