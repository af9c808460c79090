format: 1
name: yen-woods-yen1966
version: 1
model: yen-woods
equation: Vc/V = 1 + A*tau^(1/3) + B*tau^(2/3) + (d - B)*tau^(4/3); tau = 1 - T/Tc, A = sum(ai*Zc^i), B = sum(bi*Zc^i) for Zc up to 0.26 and sum(ci*Zc^i) above
origin: published
citation: L. C. Yen and S. S. Woods, AIChE J. 12, 95 (1966)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a0: {value: 17.4425}
  a1: {value: -214.578}
  a2: {value: 989.625}
  a3: {value: -1522.06}
  b0: {value: -3.28257}
  b1: {value: 13.6377}
  b2: {value: 107.4844}
  b3: {value: -384.211}
  c0: {value: 60.2091}
  c1: {value: -402.063}
  c2: {value: 501.0}
  c3: {value: 641.0}
  d: {value: 0.93}
range:
  Tr: [0.25, 1.0]
  Zc: [0.21, 0.3]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, Zc: 0.21, V: 9.041017450065368e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, Zc: 0.255, V: 0.00011368162800479527}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, Zc: 0.3, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
