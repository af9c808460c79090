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
  A: {value: 5.872802090241252, stderr: 0.48988164162845954, low: 4.714416080036512, high: 7.031188100445992}
  B: {value: 5.512967553716175, stderr: 0.7145235617053849, low: 3.823387811373169, high: 7.202547296059181}
  C: {value: -0.05888661693015152, stderr: 0.04635386133983239, low: -0.16849608160928836, high: 0.05072284774898533}
covariance:
  order: [A, B, C]
  matrix:
  - [0.23998402280459444, 0.34908682348576636, 0.022472778546828193]
  - [0.34908682348576636, 0.5105439202321488, 0.03303449190102627]
  - [0.022472778546828193, 0.03303449190102627, 0.002148680461112408]
  factor:
  - [0.48988164162845943, 0.0, 0.0]
  - [0.7125942142378221, 0.052472907932856, 0.0]
  - [0.045873894094345766, 0.006575209921248913, 0.0010163248617775233]
scatter: {deviations: log, scale: 0.0345488283313488, dof: 7}
range:
  T: [322.4, 511.79999999999995]
statistics: {'n': 10, dof: 7, aad_percent: 2.481812894425505, max_percent: 5.454847608971503, bias_percent: 0.041917143618835875, rms_percent: 2.9059614208006384,
  rss: 0.008355350773483067, r_squared: 0.9993874517960377, aicc: -54.87438227149664}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: fba2b9f60818473dbcd70df8f5ec59ae69c68109818b840c3128025ee68cfd78
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 322.4, P: 102747.07275501644}
- {T: 430.0, P: 1380404.0918850573}
- {T: 511.79999999999995, P: 4575587.021979201}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
