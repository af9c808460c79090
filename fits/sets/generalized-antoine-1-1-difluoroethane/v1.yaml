format: 1
name: generalized-antoine-1-1-difluoroethane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: '1,1- Difluoroethane(R152a)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 386.41, source: ali_vapor_pressures.csv}
  Pc: {value: 4517000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.461308803871964, stderr: 0.12239155087385517, low: 6.121495381530682, high: 6.801122226213247}
  B: {value: 6.245907608766191, stderr: 0.18372580688237825, low: 5.735802991549097, high: 6.7560122259832855}
  C: {value: -0.03568596812185326, stderr: 0.010864315066783259, low: -0.06585014251035028, high: -0.005521793733356244}
covariance:
  order: [A, B, C]
  matrix:
  - [0.014979691725307479, 0.022437419726872538, 0.001318714526153945]
  - [0.022437419726872538, 0.033755172114580956, 0.00199199201523372]
  - [0.001318714526153945, 0.00199199201523372, 0.0001180333418703337]
  factor:
  - [0.12239155087385517, 0.0, 0.0]
  - [0.18332490737042811, 0.012130558610587594, 0.0]
  - [0.010774555242894989, 0.0013806184785108027, 0.00019024669493144153]
scatter: {deviations: log, scale: 0.005870740343652087, dof: 4}
range:
  T: [249.12999999999997, 378.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.4111848132161335, max_percent: 0.5742827200816647, bias_percent: 0.0009846715598227362, rms_percent: 0.4437478212485028,
  rss: 0.0001378623687303369, r_squared: 0.9999859243299835, aicc: -47.84615393296163}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: e97d0d398c8ccbf1185dec0d0d70c141ea0952c3134bd8b0bd5a2dd7a404509e
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 249.12999999999997, P: 101660.87210357988}
- {T: 310.0, P: 836357.5834596028}
- {T: 378.0, P: 3828786.1100184615}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
