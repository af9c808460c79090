format: 1
name: riedel-hvap-riedel1954
version: 1
model: riedel-hvap
equation: Hvap = a*R*Tb*(ln(Pc/bar) - b)/(c - Tb/Tc), at the normal boiling point
origin: published
citation: L. Riedel, Chem. Ing. Tech. 26, 259 and 679 (1954)
units: {Hvap: J/mol, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 1.093}
  b: {value: 1.013}
  c: {value: 0.93}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 384.0, Tc: 592.0, Pc: 4100000.0, Hvap: 33495.952897236275}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
