format: 1
name: yamada-gunn-yamada1973
version: 1
model: yamada-gunn
equation: V = Vc*(a - b*omega)^((1 - T/Tc)^(2/7))
origin: published
citation: T. Yamada and R. D. Gunn, J. Chem. Eng. Data 18 (1973)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a: {value: 0.29056}
  b: {value: 0.08775}
range:
  Tr: [0.25, 1.0]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 9.387837466354853e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.00011675370262919472}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
