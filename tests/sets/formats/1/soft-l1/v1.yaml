format: 1
name: soft-l1
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 10.325812653549136, stderr: 0.050969016570260935, low: 10.238108080022558, high: 10.413517227075713}
  B: {value: 1642.5269583977445, stderr: 28.97558138264074, low: 1592.6674323787174, high: 1692.3864844167715}
  C: {value: -42.72647949044987, stderr: 2.49292514689632, low: -47.01616274421297, high: -38.43679623668677}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0025978406501395335, 1.475796009847741, 0.12670262787396266]
  - [1.475796009847741, 839.5843164620367, 72.18294841882086]
  - [0.12670262787396266, 72.18294841882086, 6.214675788028039]
  factor:
  - [0.050969016570260935, 0.0, 0.0]
  - [28.954767212613415, 1.0980765571689233, 0.0]
  - [2.4858754670948526, 0.18669276582255417, 0.015644849424418492]
scatter: {deviations: log, scale: 0.0036392126008973616, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.587948234485577, max_percent: 4.9493773345648755, bias_percent: -0.3633349024192328, rms_percent: 1.4006374213747317,
  rss: 0.00493833515265695, r_squared: 0.9998352580772376, aicc: -193.6254772076486}
fit: {weights: relative, loss: soft_l1, level: 0.9, intervals: covariance}
warnings:
- code: downweighted
  message: The robust loss gives rows 1 and 12 less than half weight; check there, and see fit.residuals for every point's weight.
  lines: [1, 12]
data: {file: v1.csv, sha256: 40bb7c1725a226ea6e80356d951a9045575beb560f099f6e8d4d8e59efad1b64, source: a table in memory}
checks:
- {T: 290.0, P: 4822.383051054585}
- {T: 331.7391304347826, P: 43911.38663323988}
- {T: 370.0, P: 202764.7447033969}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
