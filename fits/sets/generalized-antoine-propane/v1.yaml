format: 1
name: generalized-antoine-propane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Propane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 369.85, source: ali_vapor_pressures.csv}
  Pc: {value: 4247700.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.178260181003992, stderr: 0.23970567102285248, low: 5.512730544004441, high: 6.843789818003543}
  B: {value: 6.186492239455244, stderr: 0.3720616146514307, low: 5.153483590624292, high: 7.219500888286197}
  C: {value: -0.0003937701395826483, stderr: 0.022913903478906525, low: -0.06401296529456736, high: 0.06322542501540206}
covariance:
  order: [A, B, C]
  matrix:
  - [0.05745880872051597, 0.08899067402426797, 0.005446473170378832]
  - [0.08899067402426797, 0.13842984509702969, 0.008507358249058567]
  - [0.005446473170378832, 0.008507358249058567, 0.0005250469726406445]
  factor:
  - [0.2397056710228525, 0.0, 0.0]
  - [0.3712497649493824, 0.02456536427692433, 0.0]
  - [0.022721503196558038, 0.002931180959827769, 0.00043410057612325715]
scatter: {deviations: log, scale: 0.012205422508866665, dof: 4}
range:
  T: [231.07999999999998, 362.45]
statistics: {'n': 7, dof: 4, aad_percent: 0.8050568567628614, max_percent: 1.6595667304360795, bias_percent: 0.004261440191452185, rms_percent: 0.9243222317211046,
  rss: 0.0005958893544797962, r_squared: 0.9999388885609933, aicc: -37.59955992824308}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 5a6a7d517f2928f5f4ecbd16f7f64a4ca9660186e598c3b12b3a3853c4e8df9e
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 231.07999999999998, P: 101951.2734842485}
- {T: 300.0, P: 994037.5321363211}
- {T: 362.45, P: 3703583.42519095}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
