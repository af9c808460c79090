format: 1
name: tyn-calus-nonpolar
version: 1
model: tyn-calus
equation: V/(cm3/mol) = a*(Vc/(cm3/mol))^b, at the normal boiling point
origin: fitted
units: {V: m3/mol, Vc: m3/mol}
constants: {}
parameters:
  a: {value: 0.3569636758319843, stderr: 0.029160458145280562, low: 0.29342849550607275, high: 0.42049885615789584}
  b: {value: 1.0119265347190665, stderr: 0.014736042703735346, low: 0.9798194558176437, high: 1.0440336136204893}
covariance:
  order: [a, b]
  matrix:
  - [0.0008503323192426593, -0.00042917718890962]
  - [-0.00042917718890962, 0.00021715095456631176]
  factor:
  - [0.02916045814528056, 0.0]
  - [-0.014717779356257463, 0.0007334339689661195]
scatter: {deviations: absolute, scale: 1.3024451624875076e-06, dof: 12}
range:
  Vc: [7.337e-05, 0.00031099999999999997]
statistics: {'n': 14, dof: 12, aad_percent: 1.0910009567449952, max_percent: 3.12304676710643, bias_percent: -0.2599517976282519, rms_percent: 1.4137164501513824,
  rss: 2.0356360815445324e-11, r_squared: 0.9985502537191775, aicc: -373.19359016396413}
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
- {Vc: 7.337e-05, V: 2.756714023800738e-05}
- {Vc: 0.0002388, V: 9.099552949825041e-05}
- {Vc: 0.00031099999999999997, V: 0.0001188815359286012}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
