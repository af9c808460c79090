format: 3
name: prior-expansivity-tc
version: 1
model: expansivity-tc
equation: expansivity/(1/K) = exp(a0 + a1*ln(heavy) + a2*donors/heavy)/((Tc/K)*(1 - T/Tc)^m)
origin: fitted
units: {T: K, Tc: K}
constants: {}
parameters:
  a0: {value: -0.90168}
  a1: {value: 0.028894}
  a2: {value: -0.18006}
  m: {value: 0.6}
population:
  order: [a0]
  dof: 4.0
  scale:
    all:
    - [0.0020337]
range:
  T: [105.72, 890.4]
  Tc: [282.34, 1113.0]
  heavy: [2.0, 20.0]
  donors: [0.0, 2.0]
  Tr: [0.35, 0.8]
checks:
- {T: 723.45, Tc: 1113.0, heavy: 12.0, donors: 2.0, expansivity: 0.0007138682161793949}
- {T: 331.86, Tc: 553.1, heavy: 5.0, donors: 0.0, expansivity: 0.0013321764058158013}
- {T: 225.87, Tc: 282.34, heavy: 2.0, donors: 0.0, expansivity: 0.0038521543068459154}
provenance: {created: '2026-12-21T04:30:31Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted by fits/general/expansivity.py to the curves of 205 compounds in chemicals
    1.5.2. It misses 199 others by a median 3.3 %, and by 10 % at the 90th percentile.'}
