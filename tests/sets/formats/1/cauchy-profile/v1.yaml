format: 1
name: cauchy-profile
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 10.30746902333403, stderr: 0.03921278512331577, low: 10.215947469418749, high: 10.39876157034863}
  B: {value: 1631.6285490568675, stderr: 22.213911346792287, low: 1579.996357246528, high: 1684.0427004421829}
  C: {value: -43.71461409604516, stderr: 1.9171116693476244, low: -48.225669284923804, high: -39.20154334779434}
covariance:
  order: [A, B, C]
  matrix:
  - [0.001537642517127334, 0.8704391652708974, 0.07496121425706607]
  - [0.8704391652708974, 493.45785732314704, 42.556266581286984]
  - [0.07496121425706607, 42.556266581286984, 3.6753171527488355]
  factor:
  - [0.03921278512331576, 0.0, 0.0]
  - [22.197840896369733, 0.8448176505035888, 0.0]
  - [1.911652386366569, 0.14406784645635068, 0.012114539416203265]
scatter: {deviations: log, scale: 0.0028193695564732147, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.5854047472981322, max_percent: 4.953540696922043, bias_percent: -0.40070887153241896, rms_percent: 1.4224735526072745,
  rss: 0.005098190642726181, r_squared: 0.9998299253284499, aicc: -192.86089864571443}
fit: {weights: relative, loss: cauchy, level: 0.95, intervals: profile}
warnings:
- code: downweighted
  message: The robust loss gives rows 1 and 12 less than half weight; check there, and see fit.residuals for every point's weight.
  lines: [1, 12]
data: {file: v1.csv, sha256: 40bb7c1725a226ea6e80356d951a9045575beb560f099f6e8d4d8e59efad1b64, source: a table in memory}
checks:
- {T: 290.0, P: 4814.13522993513}
- {T: 331.7391304347826, P: 43911.10314699899}
- {T: 370.0, P: 202698.76350607662}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
