format: 1
name: wagner-25-propane-ali2020
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: propane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 369.85, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4247000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
compound_constants:
  omega: {value: 0.152, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  a: {value: -6.76368}
  b: {value: 1.55481}
  c: {value: -1.5872}
  d: {value: -2.024}
range:
  Tr: [0.5, 1.0]
checks:
- {T: 184.925, P: 7404.181315140933}
- {T: 277.38750000000005, P: 539031.699201001}
- {T: 369.85, P: 4247000.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
