format: 1
name: clustered-bootstrap
version: 1
model: clausius-clapeyron
equation: ln(P/Pa) = A - B/(T/K)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 25.78390902686996, stderr: 0.028041640397221488, low: 25.69524622845325, high: 25.86642540371104}
  B: {value: 5011.902300575876, stderr: 9.31330231507049, low: 4981.029783176495, high: 5040.083080087984}
covariance:
  order: [A, B]
  matrix:
  - [0.0007863335961670841, 0.26072573752758316]
  - [0.26072573752758316, 86.73760001189736]
  factor:
  - [0.028041640397221488, 0.0]
  - [9.297806185169442, 0.5370290075240475]
scatter: {deviations: log, scale: 0.012539308870915157, dof: 4.763077720838133, scale_dof: 22.0}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 22, aad_percent: 1.0623057828790199, max_percent: 2.1539699273328328, bias_percent: 0.007515124565037982, rms_percent: 1.2273966254260553,
  rss: 0.00360324756027295, r_squared: 0.9998805864776631, aicc: -204.0953656905584}
fit: {weights: relative, loss: linear, level: 0.95, intervals: bootstrap, cluster: source, seed: 0, samples: 400}
warnings: []
data: {file: v1.csv, sha256: 242b078963b3e9e1b5891eebbc8249ff36d3776b6ab31e7947db13ec740e82ea, source: a table in memory}
checks:
- {T: 290.0, P: 4922.084018249292}
- {T: 331.7391304347826, P: 43301.67742809507}
- {T: 370.0, P: 206535.40581586983}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
