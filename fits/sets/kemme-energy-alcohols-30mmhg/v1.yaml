format: 1
name: kemme-energy-alcohols-30mmhg
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7585.022577507172, stderr: 90.87511895765051, low: 7404.10411330242, high: 7765.941041711924}
  C: {value: 2381.606212132127, stderr: 38.1922321996707, low: 2305.571318606037, high: 2457.641105658217}
  D: {value: -243.84769899013006, stderr: 6.655861307018596, low: -257.09850096362516, high: -230.59689701663493}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [8258.287245567131, -2239.8483527442863, -7.869347793535172e-14]
  - [-2239.8483527442863, 1458.6466003935636, -180.88995601419134]
  - [-7.869347793535172e-14, -180.88995601419134, 44.300489738267295]
  factor:
  - [90.87511895765051, 0.0, 0.0]
  - [-24.64754245645716, 29.17439375978026, 0.0]
  - [-8.659518561073284e-16, -6.20029871069903, 2.420079675624594]
scatter: {deviations: absolute, scale: 1352.794401063153, dof: 78}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 12.0]
statistics: {'n': 81, dof: 78, aad_percent: 1.9822525460926457, max_percent: 10.160701635329339, bias_percent: 0.1399537258404898, rms_percent: 2.7029213333376827,
  rss: 142744109.94072953, r_squared: 0.9809190948598943, aicc: 1173.477629948351}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data: {file: v1.csv, sha256: 6321c49e0df37d6ac762fa9dbb3028256d70f645ff92cdbee83c5e420bdbef99, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 1.0, Uvap: 34932.67353301503}
- {P: 26664.473684210527, 'N': 7.0, Uvap: 48396.82854940468}
- {P: 666.6118421052631, 'N': 12.0, Uvap: 75286.27884909108}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
