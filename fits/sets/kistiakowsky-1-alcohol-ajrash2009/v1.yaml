format: 1
name: kistiakowsky-1-alcohol-ajrash2009
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 56.44}
range:
  Tb: [337.69, 504.25]
checks:
- {Tb: 337.69, Hvap: 35405.16708153499}
- {Tb: 420.97, Hvap: 44908.1774240636}
- {Tb: 504.25, Hvap: 54549.07018293263}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6}
