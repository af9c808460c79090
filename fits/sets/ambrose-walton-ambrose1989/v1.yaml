format: 1
name: ambrose-walton-ambrose1989
version: 1
model: ambrose-walton
equation: ln(P/Pc) = f0 + omega*f1 + omega^2*f2; fi = (ai*tau + bi*tau^1.5 + ci*tau^2.5 + di*tau^5)/Tr, Tr = T/Tc, tau = 1 - Tr
origin: published
citation: D. Ambrose and J. Walton, Pure Appl. Chem. 61, 1395 (1989)
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a0: {value: -5.97616}
  b0: {value: 1.29874}
  c0: {value: -0.60394}
  d0: {value: -1.06841}
  a1: {value: -5.03365}
  b1: {value: 1.11505}
  c1: {value: -5.41217}
  d1: {value: -7.46628}
  a2: {value: -0.64771}
  b2: {value: 2.41539}
  c2: {value: -4.26979}
  d2: {value: 3.25259}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 0.042456555001921296}
- {T: 384.79999999999995, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 104758.97880665153}
- {T: 592.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 4100000.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
