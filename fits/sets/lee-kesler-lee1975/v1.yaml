format: 1
name: lee-kesler-lee1975
version: 1
model: lee-kesler
equation: ln(P/Pc) = f0 + omega*f1; fi = ai + bi/Tr + ci*ln(Tr) + di*Tr^6, Tr = T/Tc
origin: published
citation: B. I. Lee and M. G. Kesler, AIChE J. 21, 510 (1975)
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a0: {value: 5.92714}
  b0: {value: -6.09648}
  c0: {value: -1.28862}
  d0: {value: 0.169347}
  a1: {value: 15.2518}
  b1: {value: -15.6875}
  c1: {value: -13.4721}
  d1: {value: 0.43577}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 0.048342345099347005}
- {T: 384.79999999999995, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 103804.13524280251}
- {T: 592.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 4100103.321301843}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
