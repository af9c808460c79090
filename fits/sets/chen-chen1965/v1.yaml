format: 1
name: chen-chen1965
version: 1
model: chen
equation: Hvap = R*Tb*(a*Tbr - b + c*ln(Pc/bar))/(d - Tbr); Tbr = Tb/Tc, at the normal boiling point
origin: published
citation: N. H. Chen, J. Chem. Eng. Data 10, 207 (1965)
units: {Hvap: J/mol, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 3.978}
  b: {value: 3.958}
  c: {value: 1.555}
  d: {value: 1.07}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 384.0, Tc: 592.0, Pc: 4100000.0, Hvap: 33317.35068781205}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
