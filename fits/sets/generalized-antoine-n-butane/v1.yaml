format: 1
name: generalized-antoine-n-butane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Butane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 425.16, source: ali_vapor_pressures.csv}
  Pc: {value: 3796000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.1332520036605676, stderr: 0.12577400947051415, low: 5.784047370705058, high: 6.482456636616077}
  B: {value: 5.977184487011348, stderr: 0.1912110406559846, low: 5.446297529122264, high: 6.508071444900432}
  C: {value: -0.028401961233330258, stderr: 0.011937429585236085, low: -0.06154557917390231, high: 0.004741656707241793}
covariance:
  order: [A, B, C]
  matrix:
  - [0.015819101458288985, 0.024000586877634827, 0.0014898828885709888]
  - [0.024000586877634827, 0.036561662068744595, 0.002278229466186125]
  - [0.0014898828885709888, 0.002278229466186125, 0.00014250222510246976]
  factor:
  - [0.12577400947051418, 0.0, 0.0]
  - [0.1908231039041608, 0.012173951089372992, 0.0]
  - [0.01184571355276918, 0.001461615703603282, 0.0002120732495875155]
scatter: {deviations: log, scale: 0.006107293099218642, dof: 4}
range:
  T: [272.63, 416.65999999999997]
statistics: {'n': 7, dof: 4, aad_percent: 0.429949196207088, max_percent: 0.6735523946234334, bias_percent: 0.0010654214213661512, rms_percent: 0.46149793327351574,
  rss: 0.00014919611599905456, r_squared: 0.9999844526818761, aicc: -47.293113362366825}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 750879758ab6cb540e9ca0410587e614bb6769f80f5f3b1cfe83dc11322633b4
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 272.63, P: 101665.14136146328}
- {T: 345.0, P: 847098.2172871123}
- {T: 416.65999999999997, P: 3274097.728885656}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
