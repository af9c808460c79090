format: 1
name: vetere-2-other-polar-vetere1995
version: 1
model: vetere-2
equation: Hvap = R*Tb*(A + B*ln(Tb/K) + C*(Tb/K)^1.72/M'), at the normal boiling point; M' is the molar mass in g/mol with F as 1, Cl as 19.6, Br and I as 60, and
  P as 24
origin: published
citation: A. Vetere, Fluid Phase Equilib. 106, 1 (1995)
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 4.542}
  B: {value: 0.84}
  C: {value: 0.00352}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 384.0, formula: 'C7H8 double:3 ring6', Hvap: 33859.23064464797}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
