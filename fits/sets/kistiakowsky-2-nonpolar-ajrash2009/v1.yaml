format: 1
name: kistiakowsky-2-nonpolar-ajrash2009
version: 1
model: kistiakowsky-2
equation: Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 1.18306}
  b: {value: 0.49459}
  c: {value: 1.2634}
range:
  Tb: [77.35, 398.82]
  Pc: [2490000.0, 6230000.0]
checks:
- {Tb: 77.35, Pc: 2490000.0, Hvap: 5316.275805363697}
- {Tb: 238.085, Pc: 4360000.0, Hvap: 19723.6881173804}
- {Tb: 398.82, Pc: 6230000.0, Hvap: 35785.891965440656}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6}
