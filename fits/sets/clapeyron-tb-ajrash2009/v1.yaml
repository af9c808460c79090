format: 1
name: clapeyron-tb-ajrash2009
version: 1
model: clapeyron-tb
equation: Hvap = dZ*R*Tb*ln(Pc/atm)/(1 - Tb/Tc), at the normal boiling point
origin: published
citation: M. J. Ajrash, MSc thesis, Nahrain University, 2009
units: {Hvap: J/mol, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  dZ: {value: 1.0}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 384.0, Tc: 592.0, Pc: 4100000.0, Hvap: 33625.86918952042}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6, note: Ajrash does not state dZ; this is an ideal vapor.}
