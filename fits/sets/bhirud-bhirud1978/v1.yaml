format: 1
name: bhirud-bhirud1978
version: 1
model: bhirud
equation: ln(Pc*V/(R*T)) = sum(ai*Tr^i) + omega*sum(bi*Tr^i); Tr = T/Tc
origin: published
citation: V. L. Bhirud, AIChE J. 24, 1127 (1978)
units: {V: m3/mol, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a0: {value: 1.39644}
  a1: {value: -24.076}
  a2: {value: 102.615}
  a3: {value: -255.719}
  a4: {value: 355.805}
  a5: {value: -256.671}
  a6: {value: 75.1088}
  b0: {value: 13.4412}
  b1: {value: -135.7437}
  b2: {value: 533.38}
  b3: {value: -1091.453}
  b4: {value: 1231.43}
  b5: {value: -728.227}
  b6: {value: 176.737}
range:
  Tr: [0.3, 0.98]
checks:
- {T: 177.6, Tc: 592.0, Pc: 4100000.0, omega: 0.26, V: 9.916413999797902e-05}
- {T: 378.87999999999994, Tc: 592.0, Pc: 4100000.0, omega: 0.26, V: 0.00011987161161266785}
- {T: 580.16, Tc: 592.0, Pc: 4100000.0, omega: 0.26, V: 0.00020647886848010682}
provenance: {created: '2026-12-20T01:29:24Z', fitlab: 0.1.0, numpy: 2.4.6}
