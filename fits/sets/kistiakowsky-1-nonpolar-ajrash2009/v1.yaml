format: 1
name: kistiakowsky-1-nonpolar-ajrash2009
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 36.1}
range:
  Tb: [77.35, 398.82]
checks:
- {Tb: 77.35, Hvap: 5588.7002101599855}
- {Tb: 238.085, Hvap: 19427.599609797304}
- {Tb: 398.82, Hvap: 34254.04107986098}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6}
