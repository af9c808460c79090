format: 1
name: guggenheim-guggenheim1945
version: 1
model: guggenheim
equation: Vc/V = 1 + (a0 + a1*omega)*tau + (b0 + b1*omega)*tau^(1/3); tau = 1 - T/Tc
origin: published
citation: E. A. Guggenheim (1945), as given by Al-Rubaiee (2009)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a0: {value: 0.75}
  a1: {value: 0.0}
  b0: {value: 1.75}
  b1: {value: 0.0}
range:
  Tr: [0.25, 1.0]
  omega: [-0.02, 0.05]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, omega: -0.02, V: 0.00010023852586010307}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, omega: 0.015000000000000003, V: 0.0001242520120286145}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, omega: 0.05, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6, note: For argon and other simple fluids.}
