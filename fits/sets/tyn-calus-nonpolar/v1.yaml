format: 1
name: tyn-calus-nonpolar
version: 1
model: tyn-calus
equation: V/(cm3/mol) = a*(Vc/(cm3/mol))^b, at the normal boiling point
origin: fitted
units: {V: m3/mol, Vc: m3/mol}
constants: {}
parameters:
  a: {value: 0.35696367548197405, stderr: 0.029160458120079516, low: 0.2934284952109709, high: 0.4204988557529772}
  b: {value: 1.0119265348961604, stderr: 0.01473604270538165, low: 0.9798194559911506, high: 1.04403361380117}
covariance:
  order: [a, b]
  matrix:
  - [0.0008503323177729113, -0.000429177188586788]
  - [-0.000429177188586788, 0.00021715095461483176]
  factor:
  - [0.029160458120079513, 0.0]
  - [-0.014717779357905978, 0.000733433968962768]
scatter: {deviations: absolute, scale: 1.302445162487512e-06, dof: 12}
range:
  Vc: [7.337e-05, 0.00031099999999999997]
statistics: {'n': 14, dof: 12, aad_percent: 1.0910009605259332, max_percent: 3.123046764058357, bias_percent: -0.25995180280652946, rms_percent: 1.413716455122164,
  rss: 2.035636081544546e-11, r_squared: 0.9985502537191775, aicc: -373.193590163964}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- code: outliers
  message: The scatter of the other points does not explain line 9; check for a misreading, or fit with loss='huber'.
  lines: [9]
- code: influential-points
  message: The fit hangs on line 9, where an error would move the whole curve; check there, or add points nearby.
  lines: [9]
data:
  file: v1.csv
  sha256: 7a21573f5b555d5fee0ddddf9fa80862692a92583f5ef6593797e2ee0ac59147
  source: al_rubaiee_boiling_volumes.csv
  units: {V: cm3/mol, Tb: K}
checks:
- {Vc: 7.337e-05, V: 2.7567140231947818e-05}
- {Vc: 0.0002388, V: 9.099552949726578e-05}
- {Vc: 0.00031099999999999997, V: 0.00011888153593287638}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
