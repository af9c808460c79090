format: 1
name: kemme-energy-acids
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7037.052096625684, stderr: 140.1160979825874, low: 6759.7008718746265, high: 7314.403321376741}
  C: {value: 2548.438654185135, stderr: 38.51324484303801, low: 2472.2040474543555, high: 2624.6732609159144}
  D: {value: -189.4834941080154, stderr: 6.289205950619408, low: -201.93259166519047, high: -177.03439655084034}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [19632.520913866036, -3768.3597063661537, 0.0]
  - [-3768.3597063661537, 1483.2700283397937, -161.50930903367777]
  - [0.0, -161.50930903367777, 39.55411148930657]
  factor:
  - [140.1160979825874, 0.0, 0.0]
  - [-26.894552165122793, 27.56724672826945, 0.0]
  - [0.0, -5.858739199662417, 2.2867633195513575]
scatter: {deviations: absolute, scale: 2298.1387950925573, dof: 123}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 18.0]
statistics: {'n': 126, dof: 123, aad_percent: 3.636165533395549, max_percent: 34.56785667470306, bias_percent: 0.4592921429579835, rms_percent: 5.7063825758516, rss: 649617356.345665,
  r_squared: 0.9746606888204449, aicc: 1955.7377104223808}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data: {file: v1.csv, sha256: d7f49828f450c95626ea70158cf35bbbaeb03ec06444128b6155763337636a13, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 1.0, Uvap: 34846.80548313067}
- {P: 13332.236842105263, 'N': 11.0, Uvap: 64068.078345012495}
- {P: 666.6118421052631, 'N': 18.0, Uvap: 93789.49710835898}
provenance: {created: '2026-12-20T01:43:27Z', fitlab: 0.1.0, numpy: 2.4.6}
