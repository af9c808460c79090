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
  A: {value: 6.561861648551136, stderr: 0.21888894822669125, low: 6.044271533168664, high: 7.079451763933608}
  B: {value: 6.2862097240170165, stderr: 0.3339686358306092, low: 5.496499388460599, high: 7.075920059573434}
  C: {value: -0.043383829997082506, stderr: 0.01992447921768046, low: -0.09049773675556613, high: 0.0037300767614011285}
covariance:
  order: [A, B, C]
  matrix:
  - [0.04791237165578712, 0.07296537991354372, 0.004330570445572271]
  - [0.07296537991354372, 0.11153504971855807, 0.006642692540025328]
  - [0.004330570445572271, 0.006642692540025328, 0.0003969848720957805]
  factor:
  - [0.21888894822669125, 0.0, 0.0]
  - [0.33334428487443546, 0.020411699099028846, 0.0]
  - [0.01978432662158593, 0.002336911317332811, 0.0003227037668029123]
scatter: {deviations: log, scale: 0.011680646772114509, dof: 7}
range:
  T: [417.55999999999995, 630.4]
statistics: {'n': 10, dof: 7, aad_percent: 0.8337792658452348, max_percent: 1.7170087147103885, bias_percent: 0.00477806657940838, rms_percent: 0.9781477483207508,
  rss: 0.0009550625631043637, r_squared: 0.999932017505417, aicc: -76.56318801519302}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 47acf2ebce42570162ad60c78635bb4726e156129e53c37a54d53b605027f87d
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 417.55999999999995, P: 102529.77714043976}
- {T: 530.0, P: 994163.208736981}
- {T: 630.4, P: 3693978.1233219863}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
