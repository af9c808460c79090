format: 1
name: published
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: published
citation: Made-up constants
compound: {name: ethanol}
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 10.33}
  B: {value: 1642.9}
  C: {value: -42.85}
range:
  T: [290.0, 370.0]
checks:
- {T: 290.0, P: 4815.261382066817}
- {T: 330.0, P: 40606.918592732}
- {T: 370.0, P: 203303.37203184664}
provenance: {created: '2026-12-20T01:41:54Z', fitlab: 0.1.0, numpy: 2.4.6}
