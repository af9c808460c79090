format: 1
name: generalized-antoine-ethyl-acetate
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethyl acetate}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 523.25, source: ali_vapor_pressures.csv}
  Pc: {value: 3832000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 7.067466123570711, stderr: 0.4273124917711407, low: 6.057032642520129, high: 8.077899604621292}
  B: {value: 6.934006727688075, stderr: 0.6811709376559647, low: 5.323293409026585, high: 8.544720046349566}
  C: {value: -0.02022757497037152, stderr: 0.03857654821320736, low: -0.11144661641805992, high: 0.07099146647731688}
covariance:
  order: [A, B, C]
  matrix:
  - [0.1825959656236612, 0.29057333167984145, 0.016375245827211473]
  - [0.29057333167984145, 0.46399384630710616, 0.026233816983630087]
  - [0.016375245827211473, 0.026233816983630087, 0.0014881500720459106]
  factor:
  - [0.4273124917711407, 0.0, 0.0]
  - [0.6800019593985243, 0.039889616710039946, 0.0]
  - [0.03832147700465939, 0.004390554431477721, 0.0005809509544734675]
scatter: {deviations: log, scale: 0.020741590410484293, dof: 7}
range:
  T: [350.25, 523.2]
statistics: {'n': 10, dof: 7, aad_percent: 1.3784007512810292, max_percent: 3.8101514524535474, bias_percent: 0.014997238838466709, rms_percent: 1.7251834485827982,
  rss: 0.003011495009294059, r_squared: 0.9997770581013558, aicc: -65.07903735691903}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: e45dd65a0fd385f34668aabaa6e274a8fecf77b9c9e64b247763762212388977
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 350.25, P: 103221.80852441245}
- {T: 450.0, P: 1166420.9162900585}
- {T: 523.2, P: 3792411.750127507}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
