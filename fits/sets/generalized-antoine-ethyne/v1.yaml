format: 1
name: generalized-antoine-ethyne
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethyne(Acetylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 308.32, source: ali_vapor_pressures.csv}
  Pc: {value: 6240000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.557301881539864, stderr: 0.07590146743481391, low: 6.377823430912023, high: 6.736780332167705}
  B: {value: 6.670196043328836, stderr: 0.1208412573549879, low: 6.384451875594267, high: 6.955940211063406}
  C: {value: 0.015133385922344663, stderr: 0.007076236313515286, low: -0.0015992540745951005, high: 0.031866025919284426}
covariance:
  order: [A, B, C]
  matrix:
  - [0.005761032758758116, 0.009152955925139292, 0.0005329111320024638]
  - [0.009152955925139292, 0.014602609479134415, 0.0008534692434441115]
  - [0.0005329111320024638, 0.0008534692434441115, 5.00731203647124e-05]
  factor:
  - [0.07590146743481391, 0.0, 0.0]
  - [0.12058997321758082, 0.007788956189217908, 0.0]
  - [0.007021091291286843, 0.0008725216196553807, 0.0001268994379908958]
scatter: {deviations: log, scale: 0.004492684723278074, dof: 7}
range:
  T: [192.2, 308.7]
statistics: {'n': 10, dof: 7, aad_percent: 0.34762072019240753, max_percent: 0.5957609177225542, bias_percent: 0.0007066916130971101, rms_percent: 0.3760811079414899,
  rss: 0.0001412895121594333, r_squared: 0.9999912384940357, aicc: -95.67284587947316}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 80ce79009afb63bbba6eac42b72f2c4938c63f47868fa6888ed54a1339f27903
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 192.2, P: 127684.57699116504}
- {T: 249.99999999999997, P: 1367222.6597765782}
- {T: 308.7, P: 6205846.3267022595}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
