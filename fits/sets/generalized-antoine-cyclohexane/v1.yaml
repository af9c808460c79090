format: 1
name: generalized-antoine-cyclohexane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Cyclohexane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 553.58, source: ali_vapor_pressures.csv}
  Pc: {value: 4075000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 7.329828445480053, stderr: 0.9989148583346548, low: 4.967770146185558, high: 9.691886744774548}
  B: {value: 7.7895830676143385, stderr: 1.7235129075266713, low: 3.7141226485435803, high: 11.865043486685096}
  C: {value: 0.0685864201765299, stderr: 0.0938691874211989, low: -0.15337893687694532, high: 0.29055177723000514}
covariance:
  order: [A, B, C]
  matrix:
  - [0.9978308942017433, 1.7187909281120983, 0.09318342278988456]
  - [1.7187909281120983, 2.97049674241104, 0.1615387707539528]
  - [0.09318342278988456, 0.1615387707539528, 0.008811424347116166]
  factor:
  - [0.9989148583346548, 0.0, 0.0]
  - [1.720658085892914, 0.09915893233780726, 0.0]
  - [0.09328464985017414, 0.010365013774655063, 0.0014017627822792622]
scatter: {deviations: log, scale: 0.04923359326805396, dof: 7}
range:
  T: [353.87, 554.15]
statistics: {'n': 10, dof: 7, aad_percent: 2.899232153267828, max_percent: 10.042274445296506, bias_percent: 0.0832709807373333, rms_percent: 4.008714118777057, rss: 0.016967626942589183,
  r_squared: 0.9989597969548382, aicc: -47.7903314089437}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- code: outliers
  message: The scatter of the other points does not explain line 100; check for a misreading, or fit with loss='huber'.
  lines: [100]
data:
  file: v1.csv
  sha256: a91c36c7721f48558f66dd75c6201b79fe3dc1d04f86436703efea03d3f1e5a5
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 353.87, P: 103286.52993367988}
- {T: 460.0, P: 1078092.6253528204}
- {T: 554.15, P: 4272085.02786284}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
