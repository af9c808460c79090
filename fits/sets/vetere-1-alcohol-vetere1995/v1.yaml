format: 1
name: vetere-1-alcohol-vetere1995
version: 1
model: vetere-1
equation: Hvap = R*Tb*w*(ln(Pc/bar) - a + b/((Pc/bar)*Tbr^2))/(1 - Tbr + F*(1 - w)*ln(Tbr)); Tbr = Tb/Tc, w = (1 - Tbr)^0.38, at the normal boiling point
origin: published
citation: A. Vetere, Fluid Phase Equilib. 106, 1 (1995)
units: {Hvap: J/mol, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 0.513}
  b: {value: 0.5066}
  F: {value: 1.05}
range:
  Tb: [77.0, 650.0]
checks:
- {Tb: 384.0, Tc: 592.0, Pc: 4100000.0, Hvap: 34259.79860755471}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
