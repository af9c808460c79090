format: 1
name: soave-redlich-kwong-soave1972
version: 1
model: soave-redlich-kwong
equation: P = R*T/(v - b) - a*alpha/(v*(v + b)), at saturation by Maxwell's rule; a = 0.4274802335*(R*Tc)^2/Pc, b = 0.08664035*R*Tc/Pc; alpha = (1 + m*(1 - Tr^0.5))^2,
  m = m0 + m1*omega + m2*omega^2, Tr = T/Tc
origin: published
citation: G. Soave, Chem. Eng. Sci. 27, 1197 (1972)
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  m0: {value: 0.48}
  m1: {value: 1.574}
  m2: {value: -0.176}
range:
  Tr: [0.3, 1.0]
checks:
- {T: 177.6, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 0.047502686815874454}
- {T: 384.79999999999995, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 104016.39057475918}
- {T: 592.0, Tc: 592.0, Pc: 4100000.0, omega: 0.26, P: 4100000.0}
provenance: {created: '2026-12-20T04:59:06Z', fitlab: 0.1.0, numpy: 2.4.6}
