format: 1
name: generalized-antoine-pentafluoroethane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Pentafluoroethane(R12 5)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 339.33, source: ali_vapor_pressures.csv}
  Pc: {value: 3629000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.436594338904958, stderr: 0.10284883703052554, low: 6.151040188756269, high: 6.722148489053646}
  B: {value: 6.111770053037655, stderr: 0.15413944775894425, low: 5.683810337789444, high: 6.539729768285866}
  C: {value: -0.05275709731382609, stderr: 0.009284293071766503, low: -0.07853442736815398, high: -0.0269797672594982}
covariance:
  order: [A, B, C]
  matrix:
  - [0.010577883278531604, 0.015826887376367015, 0.0009488828329331006]
  - [0.015826887376367015, 0.023758969355432303, 0.0014288496636256883]
  - [0.0009488828329331006, 0.0014288496636256883, 8.619809784245147e-05]
  factor:
  - [0.10284883703052555, 0.0, 0.0]
  - [0.15388494253629326, 0.008854028237702025, 0.0]
  - [0.009225994773781176, 0.0010286829652797855, 0.00014467077644464464]
scatter: {deviations: log, scale: 0.004368337703924422, dof: 4}
range:
  T: [224.99999999999997, 330.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.3103694278252776, max_percent: 0.4758338057049283, bias_percent: 0.0005451686029024826, rms_percent: 0.330177910457262,
  rss: 7.632949718211078e-05, r_squared: 0.9999920907975486, aicc: -51.9845287405674}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: 63119923a1cfa6f75e2e609f31dcb171b81cee793ad311873ed92dfa3104d32b
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 224.99999999999997, P: 101409.87624703163}
- {T: 280.0, P: 829305.9642739862}
- {T: 330.0, P: 2946151.3455817434}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
