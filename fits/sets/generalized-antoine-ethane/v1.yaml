format: 1
name: generalized-antoine-ethane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 305.33, source: ali_vapor_pressures.csv}
  Pc: {value: 4871800.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 5.847190638462577, stderr: 0.11271683855058617, low: 5.534238523795432, high: 6.160142753129723}
  B: {value: 5.843431137312305, stderr: 0.1716973478048033, low: 5.366722876424216, high: 6.320139398200395}
  C: {value: -0.0030328758933117097, stderr: 0.010941859977608702, low: -0.03341234946990303, high: 0.02734659768327961}
covariance:
  order: [A, B, C]
  matrix:
  - [0.01270508569283891, 0.019304696667975983, 0.0012218841475322671]
  - [0.019304696667975983, 0.029479979243203596, 0.0018744328914647628]
  - [0.0012218841475322671, 0.0018744328914647628, 0.00011972429976959513]
  factor:
  - [0.11271683855058617, 0.0, 0.0]
  - [0.17126719411414498, 0.012146088402089732, 0.0]
  - [0.010840298248640978, 0.0014692324367137132, 0.00023149448592735603]
scatter: {deviations: log, scale: 0.006635077984152632, dof: 4}
range:
  T: [184.55999999999997, 300.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.4746358951158682, max_percent: 0.6861994744486566, bias_percent: 0.0012575146261882355, rms_percent: 0.5013751790682628,
  rss: 0.00017609703942314786, r_squared: 0.9999843731015292, aicc: -46.13269852496141}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 36f4939d9cdf4d87a047c384e3ec937a0eb2c446548148306e7643c17d63ee72
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 184.55999999999997, P: 101745.98185989806}
- {T: 239.99999999999997, P: 968310.2557497728}
- {T: 300.0, P: 4327500.456931308}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
