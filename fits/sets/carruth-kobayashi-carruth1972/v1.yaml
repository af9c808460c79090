format: 1
name: carruth-kobayashi-carruth1972
version: 1
model: carruth-kobayashi
equation: Hvap = R*Tc*(a*tau^m + b*omega*tau^n); tau = 1 - T/Tc
origin: published
citation: G. F. Carruth and R. Kobayashi, Ind. Eng. Chem. Fundam. 11, 509 (1972)
units: {Hvap: J/mol, T: K, Tc: K}
constants: {}
parameters:
  a: {value: 7.08}
  m: {value: 0.354}
  b: {value: 10.95}
  'n': {value: 0.456}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tc: 592.0, omega: 0.26, Hvap: 42625.13456861338}
- {T: 384.79999999999995, Tc: 592.0, omega: 0.26, Hvap: 32714.334428632326}
- {T: 592.0, Tc: 592.0, omega: 0.26, Hvap: 0.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
