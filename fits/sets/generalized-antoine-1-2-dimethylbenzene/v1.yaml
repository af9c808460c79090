format: 1
name: generalized-antoine-1-2-dimethylbenzene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: '1,2-dimethylbenzene(O- Xylene)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 630.4, source: ali_vapor_pressures.csv}
  Pc: {value: 3729000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.561861648554011, stderr: 0.21888894822684657, low: 6.044271533171172, high: 7.0794517639368495}
  B: {value: 6.286209724021428, stderr: 0.33396863583096464, low: 5.49649938846417, high: 7.075920059578686}
  C: {value: -0.04338382999681872, stderr: 0.019924479217694982, low: -0.09049773675533669, high: 0.003730076761699258}
covariance:
  order: [A, B, C]
  matrix:
  - [0.047912371655855115, 0.07296537991367325, 0.004330570445578522]
  - [0.07296537991367325, 0.11153504971879548, 0.006642692540037247]
  - [0.004330570445578522, 0.006642692540037247, 0.00039698487209635923]
  factor:
  - [0.21888894822684657, 0.0, 0.0]
  - [0.3333442848747907, 0.020411699099043095, 0.0]
  - [0.019784326621600443, 0.0023369113173337236, 0.0003227037668029235]
scatter: {deviations: log, scale: 0.011680646772114745, dof: 7}
range:
  T: [417.55999999999995, 630.4]
statistics: {'n': 10, dof: 7, aad_percent: 0.8337792658451748, max_percent: 1.717008714707391, bias_percent: 0.004778066579468332, rms_percent: 0.978147748320741,
  rss: 0.0009550625631044025, r_squared: 0.999932017505417, aicc: -76.56318801519262}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 47acf2ebce42570162ad60c78635bb4726e156129e53c37a54d53b605027f87d
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 417.55999999999995, P: 102529.77714044749}
- {T: 530.0, P: 994163.2087369316}
- {T: 630.4, P: 3693978.123322265}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
