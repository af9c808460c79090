format: 1
name: generalized-antoine-methyl-acetate
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Methyl acetate}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 506.8, source: ali_vapor_pressures.csv}
  Pc: {value: 4687000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.681438670494552, stderr: 0.6442850780368743, low: 5.1579465500292105, high: 8.204930790959894}
  B: {value: 6.399013227478385, stderr: 0.9819837409524483, low: 4.076990658952419, high: 8.721035796004351}
  C: {value: -0.042579601984300434, stderr: 0.057474437049985734, low: -0.17848504967933954, high: 0.09332584571073865}
covariance:
  order: [A, B, C]
  matrix:
  - [0.41510326178098106, 0.6313730767546085, 0.03673876170713403]
  - [0.6313730767546085, 0.9642920674949653, 0.05632856253846454]
  - [0.03673876170713403, 0.05632856253846454, 0.003303310914212773]
  factor:
  - [0.6442850780368742, 0.0, 0.0]
  - [0.979959179992794, 0.06302438450961693, 0.0]
  - [0.05702252459280357, 0.0071213086946266355, 0.0010146751951834463]
scatter: {deviations: log, scale: 0.036926389276203966, dof: 7}
range:
  T: [331.0, 506.79999999999995]
statistics: {'n': 10, dof: 7, aad_percent: 2.410373804049044, max_percent: 5.550728160282025, bias_percent: 0.04761875272729647, rms_percent: 3.0802752558662325,
  rss: 0.009544907574844259, r_squared: 0.9993561323194526, aicc: -53.54332597941817}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 152ff9317cc9417f97dda5ca5144c3e88ba775d8a967ecf0a64fb9c52a973795
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 331.0, P: 104903.91892515913}
- {T: 430.0, P: 1330879.4000528592}
- {T: 506.79999999999995, P: 4676889.310672161}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
