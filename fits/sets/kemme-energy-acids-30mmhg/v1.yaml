format: 1
name: kemme-energy-acids-30mmhg
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7429.502370842491, stderr: 191.23846372699217, low: 7050.660447122584, high: 7808.344294562397}
  C: {value: 2976.47714931895, stderr: 52.054331280508755, low: 2873.3579199759783, high: 3079.596378661922}
  D: {value: -294.7406727549355, stderr: 8.011291870026216, low: -310.610980246294, high: -278.87036526357696}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [36572.15000866009, -7348.50519970523, 1.368095981605993e-12]
  - [-7348.50519970523, 2709.6534050609525, -262.0662139870576]
  - [1.368095981605993e-12, -262.0662139870576, 64.18079742674816]
  factor:
  - [191.23846372699217, 0.0, 0.0]
  - [-38.42587446318223, 35.115603039115136, 0.0]
  - [7.153874565521802e-15, -7.46295638708362, 2.912915960208248]
scatter: {deviations: absolute, scale: 2729.1046210543705, dof: 114}
range:
  P: [666.6118421052631, 101325.0]
  'N': [2.0, 17.0]
statistics: {'n': 117, dof: 114, aad_percent: 3.8802429978780615, max_percent: 15.924822970318386, bias_percent: 0.3334731144481214, rms_percent: 5.147033073576157,
  rss: 849073371.7232764, r_squared: 0.9663199213329478, aicc: 1856.6625634267164}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data: {file: v1.csv, sha256: 184b6079322d9fe0e5075deb677047cdf0d72a3168f4af59b900710b7cffd143, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 2.0, Uvap: 37865.51223339498}
- {P: 53328.94736842105, 'N': 16.0, Uvap: 63185.98950563401}
- {P: 666.6118421052631, 'N': 17.0, Uvap: 100168.98049118559}
provenance: {created: '2026-12-20T01:43:27Z', fitlab: 0.1.0, numpy: 2.4.6}
