format: 1
name: bradford-thodos-bradford1968
version: 1
model: bradford-thodos
equation: Vc/V = 1 + (a0 + a1*Zc)*tau + (b0 + b1*Zc)*tau^2 + (c0 + c1*Zc)*tau^(n0 + n1*Zc); tau = 1 - T/Tc
origin: published
citation: M. L. Bradford and G. Thodos, Can. J. Chem. Eng. 46, 277 (1968)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a0: {value: 2.924}
  a1: {value: -7.34}
  b0: {value: -1.139}
  b1: {value: 3.796}
  c0: {value: 2.785}
  c1: {value: -3.544}
  n0: {value: 0.16}
  n1: {value: 0.586}
range:
  Tr: [0.25, 1.0]
  Zc: [0.21, 0.3]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, Zc: 0.21, V: 8.481332814221936e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, Zc: 0.255, V: 0.00011451836582780267}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, Zc: 0.3, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
