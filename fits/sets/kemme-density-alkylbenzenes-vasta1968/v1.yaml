format: 1
name: kemme-density-alkylbenzenes-vasta1968
version: 1
model: kemme-density
equation: ln((T/K)*(rho/M)/(mol/cm3)) = C + D*ln(P/mmHg) + E*x + F*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {rho: kg/m3, T: K, P: Pa, M: kg/mol}
constants: {}
parameters:
  C: {value: 1.6075}
  D: {value: 0.082}
  E: {value: -0.1599}
  F: {value: -0.0081}
  'y': {value: 0.78}
range:
  T: [273.16, 403.16]
  P: [21.75397039422029, 99963.00111104267]
  'N': [7.0, 10.0]
  M: [0.092141, 0.134222]
checks:
- {T: 273.16, P: 21.75397039422029, 'N': 7.0, M: 0.092141, rho: 747.9611103112535}
- {T: 338.16, P: 49992.37754071845, 'N': 8.5, M: 0.1131815, rho: 900.6507632823717}
- {T: 403.16, P: 99963.00111104267, 'N': 10.0, M: 0.134222, rho: 789.6995180010207}
provenance: {created: '2026-12-20T01:21:02Z', fitlab: 0.1.0, numpy: 2.4.6}
