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
  A: {value: 7.329828445480038, stderr: 0.998914858334655, low: 4.967770146185543, high: 9.691886744774532}
  B: {value: 7.789583067614313, stderr: 1.7235129075266697, low: 3.714122648543558, high: 11.865043486685067}
  C: {value: 0.06858642017652856, stderr: 0.09386918742119897, low: -0.15337893687694681, high: 0.29055177723000397}
covariance:
  order: [A, B, C]
  matrix:
  - [0.9978308942017441, 1.7187909281120974, 0.09318342278988467]
  - [1.7187909281120974, 2.970496742411035, 0.16153877075395276]
  - [0.09318342278988467, 0.16153877075395276, 0.008811424347116176]
  factor:
  - [0.9989148583346551, 0.0, 0.0]
  - [1.7206580858929124, 0.09915893233780688, 0.0]
  - [0.0932846498501742, 0.010365013774655036, 0.0014017627822792674]
scatter: {deviations: log, scale: 0.04923359326805391, dof: 7}
range:
  T: [353.87, 554.15]
statistics: {'n': 10, dof: 7, aad_percent: 2.8992321532678056, max_percent: 10.042274445296506, bias_percent: 0.08327098073738215, rms_percent: 4.008714118777049,
  rss: 0.01696762694258915, r_squared: 0.9989597969548382, aicc: -47.79033140894372}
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
- {T: 353.87, P: 103286.52993367998}
- {T: 460.0, P: 1078092.6253528215}
- {T: 554.15, P: 4272085.02786284}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
