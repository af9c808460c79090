format: 1
name: kemme-density-formates
version: 1
model: kemme-density
equation: ln((T/K)*(rho/M)/(mol/cm3)) = C + D*ln(P/mmHg) + E*x + F*x*ln(P/mmHg); x = N^y
origin: fitted
units: {rho: kg/m3, T: K, P: Pa, M: kg/mol}
constants: {}
parameters:
  C: {value: 31.54104364309536, stderr: 5.49101745629417, low: 20.356207096848294, high: 42.725880189342426}
  D: {value: -1.5962846706898888, stderr: 0.666303984186527, low: -2.953501472959738, high: -0.23906786842003958}
  E: {value: -29.300550463542226, stderr: 5.305484078925691, low: -40.10746788710267, high: -18.49363303998178}
  F: {value: 1.5582684124670458, stderr: 0.6444941965362235, low: 0.24547669387588433, high: 2.8710601310582073}
  'y': {value: 0.03, fixed: true}
covariance:
  order: [C, D, E, F]
  matrix:
  - [30.151272705327294, -3.552528027870831, -29.131522911728805, 3.4339001646752445]
  - [-3.552528027870831, 0.4439609993428396, 3.434022033646564, -0.4294133295526104]
  - [-29.131522911728805, 3.434022033646564, 28.148161311733986, -3.3195849038427814]
  - [3.4339001646752445, -0.4294133295526104, -3.3195849038427814, 0.4153727693688723]
  factor:
  - [5.49101745629417, 0.0, 0.0, 0.0]
  - [-0.646970812995447, 0.15934166584685197, 0.0, 0.0]
  - [-5.305305099392156, 0.01032046637136402, 0.04233913168041047, 0.0]
  - [0.6253668271877518, -0.15576117404484716, -0.0050912384278823455, 0.0012793644665283926]
scatter: {deviations: log, scale: 0.06391479328128516, dof: 32}
range:
  T: [273.16, 493.16]
  P: [2857.194798878592, 5564351.624377523]
  'N': [2.0, 4.0]
  M: [0.060052, 0.08810599999999999]
statistics: {'n': 36, dof: 32, aad_percent: 4.537931454507046, max_percent: 22.844069494767226, bias_percent: 0.18678672740214763, rms_percent: 6.301545729537642,
  rss: 0.13072322560606126, r_squared: 0.8841053736426147, aicc: -190.2549087939131}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: bf37ea64c508f16123067c5026488df359b51b8f85784e531d8e232e9ca6a172
  source: vasta_densities.csv
  units: {T: °C, rho: g/cm3, M: g/mol}
checks:
- {T: 483.16, P: 5564351.624377523, 'N': 2.0, M: 0.060052, rho: 596.6536455360846}
- {T: 373.16, P: 776935.8952206458, 'N': 2.0, M: 0.060052, rho: 780.5978984828031}
- {T: 273.16, P: 25964.675518524797, 'N': 2.0, M: 0.060052, rho: 1085.6488843636876}
provenance: {created: '2026-12-20T01:43:30Z', fitlab: 0.1.0, numpy: 2.4.6}
