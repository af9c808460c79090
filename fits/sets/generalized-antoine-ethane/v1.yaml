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
  A: {value: 5.84719063833481, stderr: 0.11271683854687688, low: 5.534238523677964, high: 6.160142752991656}
  B: {value: 5.84343113711419, stderr: 0.17169734779616982, low: 5.366722876250071, high: 6.320139397978309}
  C: {value: -0.0030328759060974484, stderr: 0.010941859977231133, low: -0.033412349481640465, high: 0.02734659766944557}
covariance:
  order: [A, B, C]
  matrix:
  - [0.01270508569200271, 0.01930469666636829, 0.0012218841474495163]
  - [0.01930469666636829, 0.029479979240238905, 0.0018744328913056917]
  - [0.0012218841474495163, 0.0018744328913056917, 0.00011972429976133249]
  factor:
  - [0.11271683854687689, 0.0, 0.0]
  - [0.1712671941055179, 0.012146088401693112, 0.0]
  - [0.01084029824826356, 0.001469232436686579, 0.00023149448592667146]
scatter: {deviations: log, scale: 0.006635077984153379, dof: 4}
range:
  T: [184.55999999999997, 300.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.47463589511286264, max_percent: 0.6861994747843103, bias_percent: 0.001257514628578387, rms_percent: 0.5013751790678694,
  rss: 0.00017609703942318748, r_squared: 0.9999843731015292, aicc: -46.132698524959835}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 36f4939d9cdf4d87a047c384e3ec937a0eb2c446548148306e7643c17d63ee72
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 184.55999999999997, P: 101745.9818593986}
- {T: 239.99999999999997, P: 968310.2557530564}
- {T: 300.0, P: 4327500.456916682}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
