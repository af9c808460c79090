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
  A: {value: 6.681438670494542, stderr: 0.6442850780368649, low: 5.157946550029221, high: 8.204930790959862}
  B: {value: 6.399013227478364, stderr: 0.9819837409524317, low: 4.076990658952438, high: 8.72103579600429}
  C: {value: -0.04257960198430186, stderr: 0.05747443704998483, low: -0.17848504967933881, high: 0.0933258457107351}
covariance:
  order: [A, B, C]
  matrix:
  - [0.41510326178096907, 0.6313730767545886, 0.03673876170713291]
  - [0.6313730767545886, 0.9642920674949325, 0.0563285625384627]
  - [0.03673876170713291, 0.0563285625384627, 0.003303310914212669]
  factor:
  - [0.6442850780368647, 0.0, 0.0]
  - [0.9799591799927777, 0.06302438450961594, 0.0]
  - [0.05702252459280269, 0.0071213086946265505, 0.0010146751951834046]
scatter: {deviations: log, scale: 0.03692638927620365, dof: 7}
range:
  T: [331.0, 506.79999999999995]
statistics: {'n': 10, dof: 7, aad_percent: 2.410373804049004, max_percent: 5.550728160282025, bias_percent: 0.047618752727305355, rms_percent: 3.0802752558662037,
  rss: 0.009544907574844093, r_squared: 0.9993561323194526, aicc: -53.54332597941834}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 152ff9317cc9417f97dda5ca5144c3e88ba775d8a967ecf0a64fb9c52a973795
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 331.0, P: 104903.91892515875}
- {T: 430.0, P: 1330879.4000528592}
- {T: 506.79999999999995, P: 4676889.310672165}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
