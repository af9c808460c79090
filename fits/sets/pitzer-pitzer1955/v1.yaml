format: 1
name: pitzer-pitzer1955
version: 1
model: pitzer
equation: Hvap/(cal/mol) = (T/K)*(a*S0 + b*omega*S1); S0 and S1 are Pitzer's tables in T/Tc
origin: published
citation: K. S. Pitzer and others (1955), as given by Ajrash (2009)
units: {Hvap: J/mol, T: K, Tc: K}
constants: {}
parameters:
  a: {value: 1.0}
  b: {value: 1.0}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tc: 592.0, omega: 0.26, Hvap: 43685.57913600001}
- {T: 384.79999999999995, Tc: 592.0, omega: 0.26, Hvap: 32995.04288944369}
- {T: 592.0, Tc: 592.0, omega: 0.26, Hvap: 0.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
