format: 1
name: kistiakowsky-1-other-polar-ajrash2009
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 41.36}
range:
  Tb: [248.31, 457.17]
checks:
- {Tb: 248.31, Hvap: 21654.874886324065}
- {Tb: 352.74, Hvap: 31791.641209402547}
- {Tb: 457.17, Hvap: 42189.343642196676}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6}
