format: 1
name: spencer-danner-spencer1972
version: 1
model: spencer-danner
equation: V = (R*Tc/Pc)*(a - b*omega)^(1 + (1 - T/Tc)^(2/7))
origin: published
citation: C. F. Spencer and R. P. Danner, J. Chem. Eng. Data 17 (1972)
units: {V: m3/mol, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 0.29056}
  b: {value: 0.08775}
range:
  Tr: [0.25, 1.0]
checks:
- {T: 148.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, V: 9.549307617691665e-05}
- {T: 370.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, V: 0.00011876185819220209}
- {T: 592.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, V: 0.000321435178016801}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
