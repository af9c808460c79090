format: 1
name: generalized-antoine-toluene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Toluene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.8, source: ali_vapor_pressures.csv}
  Pc: {value: 4108000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.115722641398193, stderr: 0.40507543295894716, low: 5.157871448899019, high: 7.073573833897367}
  B: {value: 5.681832572762871, stderr: 0.5921672505746155, low: 4.281579531055114, high: 7.0820856144706275}
  C: {value: -0.07025669199009217, stderr: 0.03730694355426643, low: -0.15847359547131368, high: 0.01796021149112932}
covariance:
  order: [A, B, C]
  matrix:
  - [0.16408610638687848, 0.23932527302983597, 0.01498299937401322]
  - [0.23932527302983597, 0.35066205265309947, 0.02204551725591254]
  - [0.01498299937401322, 0.02204551725591254, 0.0013918080373612213]
  factor:
  - [0.40507543295894716, 0.0, 0.0]
  - [0.5908165579967193, 0.03997308406926709, 0.0]
  - [0.036988170979827574, 0.004810571800851183, 0.0007359645895815914]
scatter: {deviations: log, scale: 0.02632350425559317, dof: 7}
range:
  T: [383.78, 594.0]
statistics: {'n': 10, dof: 7, aad_percent: 1.939354143747789, max_percent: 4.4037336941764815, bias_percent: 0.024344104105742392, rms_percent: 2.2152224720538705,
  rss: 0.004850488134059621, r_squared: 0.9996808192063518, aicc: -60.3126102589342}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 541983bcb26c50699bac50d4be836f15dc5b859b24ecf5c16f8759f1f8a578d2
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 383.78, P: 100516.73748479507}
- {T: 500.0, P: 1213728.6282277487}
- {T: 594.0, P: 4228352.074586828}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
