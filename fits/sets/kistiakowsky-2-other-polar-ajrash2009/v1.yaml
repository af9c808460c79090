format: 1
name: kistiakowsky-2-other-polar-ajrash2009
version: 1
model: kistiakowsky-2
equation: Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 6.6869}
  b: {value: -0.72627}
  c: {value: 1.157612}
range:
  Tb: [248.31, 457.17]
  Pc: [3090000.0, 5630000.0]
checks:
- {Tb: 248.31, Pc: 3090000.0, Hvap: 21840.020338621267}
- {Tb: 352.74, Pc: 4360000.0, Hvap: 31483.58506177881}
- {Tb: 457.17, Pc: 5630000.0, Hvap: 41239.755482598}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6}
