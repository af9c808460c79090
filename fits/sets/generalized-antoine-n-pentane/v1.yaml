format: 1
name: generalized-antoine-n-pentane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Pentane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 469.6, source: ali_vapor_pressures.csv}
  Pc: {value: 3369000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 7.096955973326524, stderr: 0.259248925716323, low: 6.462596704594649, high: 7.731315242058399}
  B: {value: 7.431940528380742, stderr: 0.45832571255642784, low: 6.310457910641952, high: 8.553423146119531}
  C: {value: 0.04598649594212835, stderr: 0.02705487313651682, low: -0.020214393766838576, high: 0.11218738565109528}
covariance:
  order: [A, B, C]
  matrix:
  - [0.06721000548506757, 0.11868364564828464, 0.0069827708623700835]
  - [0.11868364564828464, 0.21006245879035734, 0.012386382433459197]
  - [0.0069827708623700835, 0.012386382433459197, 0.0007319661604330194]
  factor:
  - [0.259248925716323, 0.0, 0.0]
  - [0.4577980229632712, 0.021987018016946445, 0.0]
  - [0.02693461831356175, 0.0025363794306861847, 0.00024346687527343524]
scatter: {deviations: log, scale: 0.007180972893702519, dof: 6}
range:
  T: [335.0, 469.59999999999997]
statistics: {'n': 9, dof: 6, aad_percent: 0.5449562675289054, max_percent: 0.820777260312322, bias_percent: 0.0017187306588876499, rms_percent: 0.5862526847764193,
  rss: 0.0003093982302005419, r_squared: 0.9999501165566095, aicc: -74.50295325551606}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: c0cdf44fab04db810a7a35e41dc278cbabce2a58c76a263bef54ef582f410522
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 335.0, P: 228654.2190903443}
- {T: 395.0, P: 936170.1328034917}
- {T: 469.59999999999997, P: 3341348.7426451948}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
