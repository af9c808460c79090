format: 1
name: generalized-antoine-ethyl-benzene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethyl benzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.1, source: ali_vapor_pressures.csv}
  Pc: {value: 3610000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 5.9989817744172695, stderr: 0.12196418846156953, low: 5.710582296555209, high: 6.28738125227933}
  B: {value: 5.423516367149977, stderr: 0.17397748943584243, low: 5.0121249763987565, high: 5.834907757901198}
  C: {value: -0.0962036999843252, stderr: 0.011237119188716572, low: -0.12277526453600303, high: -0.06963213543264736}
covariance:
  order: [A, B, C]
  matrix:
  - [0.014875263267089251, 0.02117229197288005, 0.0013591899000978363]
  - [0.02117229197288005, 0.03026816683039866, 0.0019510412767881017]
  - [0.0013591899000978363, 0.0019510412767881017, 0.0001262728476614222]
  factor:
  - [0.12196418846156953, 0.0, 0.0]
  - [0.17359433322143872, 0.011540117148571907, 0.0]
  - [0.011144172049536591, 0.0014277290543660067, 0.00020461363363368326]
scatter: {deviations: log, scale: 0.007318359207575896, dof: 7}
range:
  T: [409.29999999999995, 613.0]
statistics: {'n': 10, dof: 7, aad_percent: 0.5413219555005501, max_percent: 0.8862336495544798, bias_percent: 0.0018744359400046928, rms_percent: 0.612251250500724,
  rss: 0.00037490867043777623, r_squared: 0.9999708163056711, aicc: -85.91413200149194}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: d9e0b7baf697e4d2d9da95c0b391c7e5286dbee481a86216e9dfae07cf299f4b
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 409.29999999999995, P: 102122.34141536625}
- {T: 513.0, P: 909191.0403414095}
- {T: 613.0, P: 3446752.6264490997}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
