format: 1
name: kemme-energy-formates
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 4556.092321093229, stderr: 85.63890190472837, low: 4381.8586651112955, high: 4730.325977075162}
  C: {value: 1986.0175020936895, stderr: 41.89668222046412, low: 1900.7780612037816, high: 2071.2569429835976}
  D: {value: -146.67486450938392, stderr: 4.921861510059696, low: -156.68846704352748, high: -136.66126197524036}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [7334.021519447688, -3075.739318033863, 0.0]
  - [-3075.739318033863, 1755.3319810825544, -98.91558066620328]
  - [0.0, -98.91558066620328, 24.224720724207106]
  factor:
  - [85.63890190472837, 0.0, 0.0]
  - [-35.91521200792093, 21.57381578461832, 0.0]
  - [0.0, -4.584983094957547, 1.7895951338670484]
scatter: {deviations: absolute, scale: 458.74231865598165, dof: 33}
range:
  P: [666.6118421052631, 101325.0]
  'N': [2.0, 5.0]
statistics: {'n': 36, dof: 33, aad_percent: 1.1758378425608802, max_percent: 3.4465088392402254, bias_percent: 0.023445459113425413, rms_percent: 1.4110445643591998,
  rss: 6944668.992553586, r_squared: 0.9859263203029868, aicc: 447.4090961801383}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data: {file: v1.csv, sha256: 7ac0a888b7a075ac061a086e8d3e15d564a55725ae746dcfb3599fe23d8a4dbb, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 2.0, Uvap: 25788.11722087348}
- {P: 3999.6710526315787, 'N': 3.0, Uvap: 31995.962805231888}
- {P: 666.6118421052631, 'N': 5.0, Uvap: 40448.81947150513}
provenance: {created: '2026-12-20T01:43:27Z', fitlab: 0.1.0, numpy: 2.4.6}
