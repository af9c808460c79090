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
  A: {value: 6.557301881537985, stderr: 0.07590146743478443, low: 6.3778234309102135, high: 6.736780332165756}
  B: {value: 6.670196043325826, stderr: 0.12084125735491338, low: 6.3844518755914335, high: 6.955940211060219}
  C: {value: 0.015133385922168167, stderr: 0.007076236313512443, low: -0.0015992540747648727, high: 0.031866025919101204}
covariance:
  order: [A, B, C]
  matrix:
  - [0.005761032758753641, 0.009152955925130084, 0.0005329111320020411]
  - [0.009152955925130084, 0.014602609479116405, 0.0008534692434432417]
  - [0.0005329111320020411, 0.0008534692434432417, 5.007312036467217e-05]
  factor:
  - [0.07590146743478442, 0.0, 0.0]
  - [0.12058997321750636, 0.007788956189214817, 0.0]
  - [0.0070210912912840005, 0.0008725216196552075, 0.00012689943799089554]
scatter: {deviations: log, scale: 0.004492684723278249, dof: 7}
range:
  T: [192.2, 308.7]
statistics: {'n': 10, dof: 7, aad_percent: 0.34762072019190793, max_percent: 0.5957609177209555, bias_percent: 0.0007066916131881484, rms_percent: 0.3760811079414959,
  rss: 0.0001412895121594443, r_squared: 0.9999912384940357, aicc: -95.67284587947238}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 80ce79009afb63bbba6eac42b72f2c4938c63f47868fa6888ed54a1339f27903
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 192.2, P: 127684.57699115825}
- {T: 249.99999999999997, P: 1367222.6597766317}
- {T: 308.7, P: 6205846.326701901}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
