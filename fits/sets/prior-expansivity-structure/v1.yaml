format: 3
name: prior-expansivity-structure
version: 1
model: expansivity-structure
equation: expansivity/(1/K) = 1/(exp(a0 + a1*ln(heavy) + g/heavy) - b*(T/K)); g = a2*donors + a3*rings + a4*n_O + a5*n_N + a6*n_F + a7*n_X
origin: fitted
units: {T: K}
constants: {}
parameters:
  a0: {value: 6.6358}
  a1: {value: 0.32296}
  a2: {value: 0.87447}
  a3: {value: 0.61843}
  a4: {value: 0.084526}
  a5: {value: 0.44187}
  a6: {value: -0.54675}
  a7: {value: 0.28507}
  b: {value: 2.1}
population:
  order: [a0]
  dof: 4.0
  scale:
    all:
    - [0.0031207]
range:
  T: [105.72, 890.4]
  heavy: [2.0, 20.0]
  donors: [0.0, 2.0]
  rings: [0.0, 3.0]
  n_O: [0.0, 6.0]
  n_N: [0.0, 3.0]
  n_F: [0.0, 4.0]
  n_X: [0.0, 4.0]
checks:
- {T: 372.6, heavy: 16.0, donors: 0.0, rings: 1.0, n_O: 6.0, n_N: 3.0, n_F: 0.0, n_X: 0.0, expansivity: 0.0007185037478338924}
- {T: 322.38, heavy: 7.0, donors: 0.0, rings: 0.0, n_O: 0.0, n_N: 0.0, n_F: 0.0, n_X: 0.0, expansivity: 0.0013309950036574088}
- {T: 492.0, heavy: 4.0, donors: 0.0, rings: 0.0, n_O: 0.0, n_N: 0.0, n_F: 0.0, n_X: 0.0, expansivity: 0.006291100273362372}
provenance: {created: '2026-12-21T04:30:32Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted by fits/general/expansivity.py to the curves of 205 compounds in chemicals
    1.5.2. It misses 199 others by a median 7.7 %, and by 29 % at the 90th percentile.'}
