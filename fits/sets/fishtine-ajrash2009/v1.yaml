format: 1
name: fishtine-ajrash2009
version: 1
model: fishtine
equation: Hvap/(cal/mol) = a*(Tc/K)*(1 - atm/Pc)^n*log10(Pc/atm)/(Tc/Tb - 1), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 4.7}
  'n': {value: 0.69}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 384.0, Tc: 592.0, Pc: 4100000.0, Hvap: 33948.01865813313}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
