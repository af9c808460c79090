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
  A: {value: 6.1782601833990745, stderr: 0.23970567116272595, low: 5.512730546011172, high: 6.843789820786977}
  B: {value: 6.186492243196354, stderr: 0.3720616149826888, low: 5.1534835934456815, high: 7.219500892947027}
  C: {value: -0.00039376990869351635, stderr: 0.022913903492737475, low: -0.0640129651020791, high: 0.06322542528469208}
covariance:
  order: [A, B, C]
  matrix:
  - [0.05745880878757291, 0.0889906741555438, 0.0054464731768708785]
  - [0.0889906741555438, 0.13842984534352656, 0.008507358261778328]
  - [0.0054464731768708785, 0.008507358261778328, 0.0005250469732744865]
  factor:
  - [0.23970567116272595, 0.0, 0.0]
  - [0.3712497652804044, 0.024565364291441186, 0.0]
  - [0.022721503210382955, 0.002931180960780204, 0.0004341005761379006]
scatter: {deviations: log, scale: 0.012205422508865988, dof: 4}
range:
  T: [231.07999999999998, 362.45]
statistics: {'n': 7, dof: 4, aad_percent: 0.8050568571975804, max_percent: 1.659566725736461, bias_percent: 0.004261440190779707, rms_percent: 0.9243222316872982,
  rss: 0.00059588935447973, r_squared: 0.9999388885609933, aicc: -37.59955992824385}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 5a6a7d517f2928f5f4ecbd16f7f64a4ca9660186e598c3b12b3a3853c4e8df9e
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 231.07999999999998, P: 101951.27349110709}
- {T: 300.0, P: 994037.5320903679}
- {T: 362.45, P: 3703583.425430086}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
