format: 1
name: kistiakowsky-2-alcohol-ajrash2009
version: 1
model: kistiakowsky-2
equation: Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 32.8115}
  b: {value: 0.22592}
  c: {value: -3.48002}
range:
  Tb: [337.69, 504.25]
  Pc: [2370000.0, 8097000.0]
checks:
- {Tb: 337.69, Pc: 2370000.0, Hvap: 37243.675706730806}
- {Tb: 420.97, Pc: 5233500.0, Hvap: 44370.12964649484}
- {Tb: 504.25, Pc: 8097000.0, Hvap: 50927.61851210841}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6}
