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
  A: {value: 7.096955956175502, stderr: 0.259248924682948, low: 6.462596689972204, high: 7.731315222378799}
  B: {value: 7.4319404979572345, stderr: 0.45832570978188736, low: 6.3104578870075, high: 8.55342310890697}
  C: {value: 0.04598649414427955, stderr: 0.02705487302673462, low: -0.020214395296060006, high: 0.1121873835846191}
covariance:
  order: [A, B, C]
  matrix:
  - [0.06721000494926485, 0.1186836444561845, 0.006982770806078981]
  - [0.1186836444561845, 0.21006245624707084, 0.012386382308162285]
  - [0.006982770806078981, 0.012386382308162285, 0.0007319661544927325]
  factor:
  - [0.259248924682948, 0.0, 0.0]
  - [0.4577980201897859, 0.021987017928388627, 0.0]
  - [0.02693461820379257, 0.002536379425346189, 0.00024346687523994976]
scatter: {deviations: log, scale: 0.007180972893702838, dof: 6}
range:
  T: [335.0, 469.59999999999997]
statistics: {'n': 9, dof: 6, aad_percent: 0.5449562692133, max_percent: 0.8207772878384256, bias_percent: 0.0017187306794896884, rms_percent: 0.5862526847095373,
  rss: 0.00030939823020056944, r_squared: 0.9999501165566095, aicc: -74.50295325551527}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: c0cdf44fab04db810a7a35e41dc278cbabce2a58c76a263bef54ef582f410522
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 335.0, P: 228654.21903131375}
- {T: 395.0, P: 936170.1329584342}
- {T: 469.59999999999997, P: 3341348.74171784}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
