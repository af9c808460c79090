format: 1
name: kemme-energy-alkylbenzenes
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 2005.5424668053836, stderr: 337.2668995366765, low: 1328.4509130308104, high: 2682.634020579957}
  C: {value: 2176.076609244882, stderr: 77.04494826966103, low: 2021.4024215138875, high: 2330.7507969758767}
  D: {value: -101.01167323226808, stderr: 9.729102295679647, low: -120.54366110081708, high: -81.47968536371908}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [113748.96152308263, -21641.15674923633, 0.0]
  - [-21641.15674923633, 5935.924053874745, -386.501750613713]
  - [0.0, -386.501750613713, 94.65543147979898]
  factor:
  - [337.2668995366765, 0.0, 0.0]
  - [-64.16626351108296, 42.6452187343553, 0.0]
  - [0.0, -9.063190718314791, 3.537514025873481]
scatter: {deviations: absolute, scale: 2435.719754982372, dof: 51}
range:
  P: [666.6118421052631, 101325.0]
  'N': [7.0, 18.0]
statistics: {'n': 54, dof: 51, aad_percent: 3.614842535548692, max_percent: 12.025493739021831, bias_percent: 0.3083767191925254, rms_percent: 4.627088625401803,
  rss: 302569266.9653807, r_squared: 0.9415505906914415, aicc: 847.9135107261778}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data: {file: v1.csv, sha256: 5438d1d309bbaa6e70e567b3dbeccdc0e2cf0968a140f161fda27cf656fed87a, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 7.0, Uvap: 31419.48294013635}
- {P: 666.6118421052631, 'N': 8.0, Uvap: 42042.51954576982}
- {P: 666.6118421052631, 'N': 18.0, Uvap: 66141.6950190965}
provenance: {created: '2026-12-20T01:43:28Z', fitlab: 0.1.0, numpy: 2.4.6}
