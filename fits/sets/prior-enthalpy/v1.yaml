format: 3
name: prior-enthalpy
version: 1
model: generalized-watson
equation: Hvap = R*Tc*exp(a0 + a1*omega)*(1 - Tr)^(b0 + c0*Tr + d0*Tr^2 + e0*Tr^3 + omega*(b1 + c1*Tr + d1*Tr^2)); Tr = T/Tc
origin: fitted
units: {Hvap: J/mol, T: K, Tc: K}
constants: {}
parameters:
  a0: {value: 2.0908}
  a1: {value: 1.4596}
  b0: {value: 0.78815}
  b1: {value: 0.8981}
  c0: {value: -0.89594}
  c1: {value: -0.36202}
  d0: {value: 0.51083}
  d1: {value: -0.40147}
  e0: {value: 0.0}
population:
  order: [a0, b0, c0, d0, e0]
  dof: 4.0
  scale:
    all:
    - [0.0080808, 0.026576, -0.050893, 0.041238, -0.015054]
    - [0.026576, 0.13756, -0.33245, 0.32619, -0.1254]
    - [-0.050893, -0.33245, 0.90289, -0.96336, 0.38266]
    - [0.041238, 0.32619, -0.96336, 1.0872, -0.44284]
    - [-0.015054, -0.1254, 0.38266, -0.44284, 0.18323]
range:
  T: [53.49, 759.05]
  Tc: [132.86, 799.0]
  omega: [-0.00219, 1.1426]
  Tr: [0.35, 0.95]
checks:
- {T: 126.21, Tc: 132.86, omega: 0.0497, Hvap: 2835.8795527556135}
- {T: 146.17, Tc: 378.77, omega: 0.0978, Hvap: 22078.202322756693}
- {T: 270.21, Tc: 772.0, omega: 1.1426, Hvap: 153065.87037020863}
provenance: {created: '2026-12-21T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted by fits/general/enthalpy.py to CoolProp''s equations for 57 fluids. It misses
    66 others by a median 1.7 %, and by 5.4 % at the 90th percentile.'}
