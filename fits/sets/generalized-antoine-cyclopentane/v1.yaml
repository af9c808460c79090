format: 1
name: generalized-antoine-cyclopentane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Cyclopentane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 511.8, source: ali_vapor_pressures.csv}
  Pc: {value: 4508000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 5.872802093573378, stderr: 0.48988164209676804, low: 4.7144160822612635, high: 7.031188104885492}
  B: {value: 5.512967558847691, stderr: 0.7145235627437635, low: 3.82338781404931, high: 7.202547303646073}
  C: {value: -0.05888661658117689, stderr: 0.04635386138797799, low: -0.16849608137416, high: 0.050722848211806226}
covariance:
  order: [A, B, C]
  matrix:
  - [0.23998402326342594, 0.34908682432773525, 0.02247277859187784]
  - [0.34908682432773525, 0.510543921716041, 0.03303449198342802]
  - [0.02247277859187784, 0.03303449198342802, 0.002148680465575877]
  factor:
  - [0.48988164209676804, 0.0, 0.0]
  - [0.7125942152753275, 0.05247290798289351, 0.0]
  - [0.0458738941424523, 0.006575209925019859, 0.0010163248618815022]
scatter: {deviations: log, scale: 0.03454882833134869, dof: 7}
range:
  T: [322.4, 511.79999999999995]
statistics: {'n': 10, dof: 7, aad_percent: 2.481812895863084, max_percent: 5.454847600101842, bias_percent: 0.041917143312285576, rms_percent: 2.9059614206054984,
  rss: 0.008355350773483015, r_squared: 0.9993874517960377, aicc: -54.8743822714967}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: fba2b9f60818473dbcd70df8f5ec59ae69c68109818b840c3128025ee68cfd78
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 322.4, P: 102747.07278026638}
- {T: 430.0, P: 1380404.0917689535}
- {T: 511.79999999999995, P: 4575587.022215767}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
