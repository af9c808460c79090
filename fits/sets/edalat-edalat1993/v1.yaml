format: 1
name: edalat-edalat1993
version: 1
model: edalat
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^3 + d*tau^6)/Tr; a = a0 + a1*omega, b = b0 + b1*omega + b2*d, c = c0 + c1*omega, d = 1/(d0 + d1*omega + d2*omega^2),
  Tr = T/Tc, tau = 1 - Tr
origin: published
citation: Edalat, Bozar-Jomehri and Mansoori (1993), as given by Ali (2020)
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a0: {value: -6.1559}
  a1: {value: -4.0855}
  b0: {value: 1.5737}
  b1: {value: -1.054}
  b2: {value: -0.0044365}
  c0: {value: -0.8747}
  c1: {value: -7.8874}
  d0: {value: -0.4893}
  d1: {value: -0.9912}
  d2: {value: 3.1551}
range:
  Tr: [0.3, 1.0]
  omega: [-0.01, 0.5]
checks:
- {T: 177.6, Tc: 592.0, Pc: 4100000.0, omega: -0.01, P: 10.385583992395484}
- {T: 384.79999999999995, Tc: 592.0, Pc: 4100000.0, omega: 0.245, P: 109545.56818960706}
- {T: 592.0, Tc: 592.0, Pc: 4100000.0, omega: 0.5, P: 4100000.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
