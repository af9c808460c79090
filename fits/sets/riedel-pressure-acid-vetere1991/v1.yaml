format: 1
name: riedel-pressure-acid-vetere1991
version: 1
model: riedel-pressure
equation: ln(P/Pc) = alpha*ln(Tr) + K*(3.758 - alpha)*psi(Tr); psi(x) = -35 + 36/x + 42*ln(x) - x^6, K = K0 + K1*h, h = Tbr*ln(Pc/atm)/(1 - Tbr), alpha = (3.758*K*psi(Tbr)
  + ln(Pc/atm))/(K*psi(Tbr) - ln(Tbr)), Tr = T/Tc, Tbr = Tb/Tc
origin: published
citation: A. Vetere, Ind. Eng. Chem. Res. 30, 2487 (1991)
units: {P: Pa, T: K, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  K0: {value: -0.12}
  K1: {value: 0.025}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tb: 384.0, Tc: 592.0, Pc: 4100000.0, P: 0.6100954147827443}
- {T: 384.79999999999995, Tb: 384.0, Tc: 592.0, Pc: 4100000.0, P: 103504.30769119703}
- {T: 592.0, Tb: 384.0, Tc: 592.0, Pc: 4100000.0, P: 4100000.0}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
