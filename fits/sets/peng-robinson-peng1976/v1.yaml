format: 1
name: peng-robinson-peng1976
version: 1
model: peng-robinson
equation: P = R*T/(v - b) - a*alpha/(v^2 + 2*b*v - b^2), at saturation by Maxwell's rule; a = 0.4572355289*(R*Tc)^2/Pc, b = 0.0777960739*R*Tc/Pc; alpha = (1 + m*(1
  - Tr^0.5))^2, m = m0 + m1*omega + m2*omega^2, Tr = T/Tc
origin: published
citation: D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  m0: {value: 0.37464}
  m1: {value: 1.54226}
  m2: {value: -0.26992}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 0.07284061790670916}
- {T: 384.79999999999995, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 104713.83622238255}
- {T: 592.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 4100000.0}
provenance: {created: '2026-12-20T04:59:06Z', fitlab: 0.1.0, numpy: 2.4.6}
