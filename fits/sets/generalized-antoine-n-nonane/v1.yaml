format: 1
name: generalized-antoine-n-nonane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Nonane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 594.63, source: ali_vapor_pressures.csv}
  Pc: {value: 2289000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.71861988763793, stderr: 0.2973856250912621, low: 6.015414626472052, high: 7.421825148803808}
  B: {value: 6.109382472215606, stderr: 0.4437178740299444, low: 5.060156426419208, high: 7.158608518012005}
  C: {value: -0.09208005562123572, stderr: 0.026746195588662244, low: -0.1553247583480304, high: -0.028835352894441044}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0884382100109207, 0.1317686585327877, 0.007910966983267624]
  - [0.1317686585327877, 0.19688555173365357, 0.011851981290816245]
  - [0.007910966983267624, 0.011851981290816245, 0.0007153589784669758]
  factor:
  - [0.2973856250912621, 0.0, 0.0]
  - [0.4430902081845764, 0.0235927773821209, 0.0]
  - [0.026601712778954584, 0.0027560484494812596, 0.00033474264307383394]
scatter: {deviations: log, scale: 0.0121380775635344, dof: 7}
range:
  T: [423.96999999999997, 594.63]
statistics: {'n': 10, dof: 7, aad_percent: 0.8797572489484917, max_percent: 1.8026863443803665, bias_percent: 0.005159818781179659, rms_percent: 1.016512745601846,
  rss: 0.0010313304885686406, r_squared: 0.9999018575032504, aicc: -75.79490666834029}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: a18e05fc988fffb4776130231546aa50b3452569afd60c3fbae08ace94b4ad9a
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 423.96999999999997, P: 101009.55164626996}
- {T: 515.0, P: 707175.9498496185}
- {T: 594.63, P: 2265389.844355384}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
