format: 1
name: kemme-density-formates-vasta1968
version: 1
model: kemme-density
equation: ln((T/K)*(rho/M)/(mol/cm3)) = C + D*ln(P/mmHg) + E*x + F*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {rho: kg/m3, T: K, P: Pa, M: kg/mol}
constants: {}
parameters:
  C: {value: 31.5087}
  D: {value: -1.5883}
  E: {value: -29.2698}
  F: {value: 1.5506}
  'y': {value: 0.03}
range:
  T: [273.16, 493.16]
  P: [2857.194798878592, 5564351.624377523]
  'N': [2.0, 4.0]
  M: [0.060052, 0.08810599999999999]
checks:
- {T: 273.16, P: 2857.194798878592, 'N': 2.0, M: 0.060052, rho: 1097.8402303491064}
- {T: 383.16, P: 2783604.4095882005, 'N': 3.0, M: 0.07407899999999999, rho: 783.9781113045465}
- {T: 493.16, P: 5564351.624377523, 'N': 4.0, M: 0.08810599999999999, rho: 652.532933180283}
provenance: {created: '2026-12-20T01:21:01Z', fitlab: 0.1.0, numpy: 2.4.6}
