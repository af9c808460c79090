format: 1
name: kemme-energy-alkylbenzenes-high
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 755.5188076153867, stderr: 236.43662111830028, low: 280.8524843499726, high: 1230.1851308808007}
  C: {value: 2513.0040342889233, stderr: 81.33568385050114, low: 2349.7158354431176, high: 2676.292233134729}
  D: {value: -106.67938573402971, stderr: 9.057861459273479, low: -124.86380139343646, high: -88.49497007462296}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [55902.27580583867, -10635.612819266904, -1.1659275033848627e-12]
  - [-10635.612819266904, 6615.493467428673, -605.8530138152857]
  - [-1.1659275033848627e-12, -605.8530138152857, 82.04485421539188]
  factor:
  - [236.43662111830025, 0.0, 0.0]
  - [-44.9829335614867, 67.76451250936249, 0.0]
  - [-4.931247527858618e-15, -8.940564779117683, 1.4529816398675734]
scatter: {deviations: absolute, scale: 1707.5299996835297, dof: 51}
range:
  P: [26664.473684210527, 1333223.6842105263]
  'N': [7.0, 18.0]
statistics: {'n': 54, dof: 51, aad_percent: 3.526650431545834, max_percent: 24.56349797924089, bias_percent: 0.26669903800206984, rms_percent: 5.525201471295917,
  rss: 148698593.690781, r_squared: 0.9677117150796776, aicc: 809.5525135336046}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data: {file: v1.csv, sha256: 434886f16ef5dfc602e0fe781f254ff2cb6cfea1f5112767d740432a7557967c, source: values calculated from vasta_antoine.csv}
checks:
- {P: 1333223.6842105263, 'N': 7.0, Uvap: 26562.72999119206}
- {P: 26664.473684210527, 'N': 8.0, Uvap: 35714.02425833748}
- {P: 26664.473684210527, 'N': 18.0, Uvap: 59026.59054812492}
provenance: {created: '2026-12-20T01:43:29Z', fitlab: 0.1.0, numpy: 2.4.6}
