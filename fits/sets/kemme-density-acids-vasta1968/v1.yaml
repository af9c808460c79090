format: 1
name: kemme-density-acids-vasta1968
version: 1
model: kemme-density
equation: ln((T/K)*(rho/M)/(mol/cm3)) = C + D*ln(P/mmHg) + E*x + F*x*ln(P/mmHg); x = N^y
origin: published
citation: V. J. Vasta, MS thesis, Newark College of Engineering, 1968
units: {rho: kg/m3, T: K, P: Pa, M: kg/mol}
constants: {}
parameters:
  C: {value: 4.3}
  D: {value: 0.0801}
  E: {value: -2.3833}
  F: {value: -0.0419}
  'y': {value: 0.19}
range:
  T: [273.16, 419.66]
  P: [4.652044383183132e-05, 143762.15261081542]
  'N': [1.0, 18.0]
  M: [0.046026000000000004, 0.28448399999999996]
checks:
- {T: 273.16, P: 4.652044383183132e-05, 'N': 1.0, M: 0.046026000000000004, rho: 649.1290754064123}
- {T: 346.41, P: 71881.07632866794, 'N': 9.5, M: 0.16525499999999999, rho: 1003.9751502558275}
- {T: 419.66, P: 143762.15261081542, 'N': 18.0, M: 0.28448399999999996, rho: 849.1037608084399}
provenance: {created: '2026-12-20T01:21:00Z', fitlab: 0.1.0, numpy: 2.4.6}
