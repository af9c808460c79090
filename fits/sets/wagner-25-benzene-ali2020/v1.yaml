format: 1
name: wagner-25-benzene-ali2020
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: benzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 562.16, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4898000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
compound_constants:
  omega: {value: 0.21, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  a: {value: -7.01433}
  b: {value: 1.55256}
  c: {value: -1.8479}
  d: {value: -3.713}
range:
  Tr: [0.5, 1.0]
checks:
- {T: 281.08, P: 5444.925811557485}
- {T: 421.62, P: 564196.0337975181}
- {T: 562.16, P: 4898000.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
