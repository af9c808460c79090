format: 1
name: kistiakowsky-1-kistiakowsky1923
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: published
citation: W. Kistiakowsky (1923), as given by Ajrash (2009)
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 36.1}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 77.0, Hvap: 5560.508667351448}
- {Tb: 363.5, Hvap: 30940.21454877642}
- {Tb: 650.0, Hvap: 58467.20634629214}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
