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
  A: {value: 6.133252003660571, stderr: 0.1257740094705152, low: 5.784047370705058, high: 6.482456636616084}
  B: {value: 5.977184487011352, stderr: 0.19121104065598632, low: 5.446297529122263, high: 6.508071444900442}
  C: {value: -0.028401961233330088, stderr: 0.011937429585236197, low: -0.06154557917390245, high: 0.0047416567072422755}
covariance:
  order: [A, B, C]
  matrix:
  - [0.01581910145828925, 0.02400058687763524, 0.0014898828885710153]
  - [0.02400058687763524, 0.03656166206874524, 0.0022782294661861666]
  - [0.0014898828885710153, 0.0022782294661861666, 0.00014250222510247244]
  factor:
  - [0.1257740094705152, 0.0, 0.0]
  - [0.1908231039041625, 0.012173951089373027, 0.0]
  - [0.011845713552769293, 0.0014616157036032827, 0.00021207324958752167]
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
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
