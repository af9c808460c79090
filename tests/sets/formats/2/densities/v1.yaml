format: 2
name: densities
version: 1
model: density-quadratic
equation: rho/(kg/m3) = A + B*t + C*t^2; t = T/K - 298.15
origin: fitted
units: {rho: kg/m3, T: K}
constants: {}
parameters:
  A: {value: 862.2306428965742, stderr: 0.08136480651216516, low: 862.0559459194753, high: 862.405339873673}
  B: {value: -0.9302286565498584, stderr: 0.0009041373719682359, low: -0.9321900862070509, high: -0.9282672268926659}
  C: {value: -0.00039671193870308705, stderr: 1.8650071391526828e-05, low: -0.0004371752179687756, high: -0.0003562486594373985}
covariance:
  order: [A, B, C]
  matrix:
  - [0.006620231738762072, -7.611090143178862e-06, -1.8050391967443372e-07]
  - [-7.611090143178862e-06, 8.174643873896282e-07, -1.2116384504590737e-08]
  - [-1.8050391967443372e-07, -1.2116384504590737e-08, 3.4782516290904747e-10]
  factor:
  - [0.08136480651216516, 0.0, 0.0]
  - [-9.354277935929094e-05, 0.0008992853472726925, 0.0]
  - [-2.2184520238175195e-06, -1.3704109279828914e-05, 1.2453956093289169e-05]
  shared:
  - [0.02726612699943053, 0.0, 0.0]
  - [-2.9416412994568842e-05, 0.0, 0.0]
  - [-1.2545133012075755e-08, 0.0, 0.0]
scatter:
  deviations: relative
  scale: 1.0
  dof: 12.47730219185509
  scale_dof: 2.190231002250139
  of: laboratory
  stated:
    along: T
    at: [285.0, 295.0, 305.0, 315.0, 325.0, 335.0, 345.0]
    sigma: [0.0001410492273541567, 0.0001410492273541567, 0.00014104922735415644, 0.00014104922735415644, 0.00014104922735415644, 0.00014104922735415644, 0.00014104922735415644]
range:
  T: [285.0, 345.0]
statistics: {'n': 28, dof: 19, aad_percent: 0.007754077247946427, max_percent: 0.02003199049670501, bias_percent: -0.0015137691245717796, rms_percent: 0.010113119694180115,
  rss: 18.240365715791754, r_squared: null, aicc: null}
labs:
  count: 4
  typical: true
  spread_percent: 0.01157229835121508
  expected_percent: 0.03162231504154207
  table:
  - {name: a, 'n': 7, T_low: 285.0, T_high: 345.0, bias_percent: 0.00012398950385229877, scatter_percent: 0.002595462663879194, share: 0.2407509332288396, discordant: false}
  - {name: b, 'n': 7, T_low: 285.0, T_high: 345.0, bias_percent: -0.009678930754471102, scatter_percent: 0.0024625602963228325, share: 0.23906292381191352, discordant: false}
  - {name: c, 'n': 7, T_low: 285.0, T_high: 345.0, bias_percent: 0.01719158415313666, scatter_percent: 0.002379342223180889, share: 0.22165461575216341, discordant: false}
  - {name: d, 'n': 7, T_low: 285.0, T_high: 345.0, bias_percent: -0.0015774749763953582, scatter_percent: 0.0020890786728279516, share: 0.29853152720708354, discordant: false}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance, labs: source}
warnings: []
data: {file: v1.csv, sha256: a67ad98f2626034a1c9639cbedb1649158589666a5f38335e7529f615c3c206a, source: a table in memory}
checks:
- {T: 345.0, rho: 817.7786783769353}
- {T: 315.0, rho: 846.4436545882926}
- {T: 285.0, rho: 874.3945493099844}
provenance: {created: '2026-12-20T06:30:07Z', fitlab: 0.1.0, numpy: 2.4.6}
