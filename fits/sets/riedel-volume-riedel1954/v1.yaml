format: 1
name: riedel-volume-riedel1954
version: 1
model: riedel-volume
equation: Vc/V = 1 + a*tau + (b0 + b1*omega)*tau^(1/3); tau = 1 - T/Tc
origin: published
citation: L. Riedel, Chem. Ing. Tech. 26, 259 and 679 (1954)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a: {value: 0.85}
  b0: {value: 1.69}
  b1: {value: 0.984}
range:
  Tr: [0.25, 1.0]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 9.279344474389558e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.00011609352125753169}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
