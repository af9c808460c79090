format: 1
name: generalized-antoine-2-methyloctane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 2-Methyloctane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 587.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2310000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 17.492}
  B: {value: 35.156}
  C: {value: 1.001}
range:
  T: [416.44, 587.0]
checks:
- {T: 416.44, P: 108115.59334751879}
- {T: 501.72, P: 540407.3982257765}
- {T: 587.0, P: 2138344.9291837015}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
