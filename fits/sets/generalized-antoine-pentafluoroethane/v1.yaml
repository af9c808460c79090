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
  A: {value: 6.436594336884306, stderr: 0.10284883698008714, low: 6.151040186875657, high: 6.722148486892954}
  B: {value: 6.1117700499948935, stderr: 0.1541394476446943, low: 5.683810335063891, high: 6.539729764925896}
  C: {value: -0.05275709749738574, stderr: 0.009284293067098114, low: -0.0785344275387521, high: -0.026979767456019373}
covariance:
  order: [A, B, C]
  matrix:
  - [0.010577883268156538, 0.015826887356860622, 0.0009488828319876714]
  - [0.015826887356860622, 0.02375896932021146, 0.0014288496618470605]
  - [0.0009488828319876714, 0.0014288496618470605, 8.61980977557661e-05]
  factor:
  - [0.10284883698008712, 0.0, 0.0]
  - [0.15388494242209963, 0.008854028233438999, 0.0]
  - [0.00922599476911331, 0.0010286829650111115, 0.00014467077644051416]
scatter: {deviations: log, scale: 0.004368337703924869, dof: 4}
range:
  T: [224.99999999999997, 330.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.31036942751226765, max_percent: 0.4758338073287405, bias_percent: 0.0005451686048342706, rms_percent: 0.3301779104557009,
  rss: 7.632949718212638e-05, r_squared: 0.9999920907975486, aicc: -51.98452874056596}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: 63119923a1cfa6f75e2e609f31dcb171b81cee793ad311873ed92dfa3104d32b
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 224.99999999999997, P: 101409.87624226909}
- {T: 280.0, P: 829305.9643057206}
- {T: 330.0, P: 2946151.345468055}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
