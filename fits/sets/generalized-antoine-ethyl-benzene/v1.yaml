format: 1
name: generalized-antoine-ethyl-benzene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethyl benzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.1, source: ali_vapor_pressures.csv}
  Pc: {value: 3610000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 5.998981776034125, stderr: 0.1219641885138448, low: 5.710582298048453, high: 6.287381254019796}
  B: {value: 5.423516369470907, stderr: 0.17397748954822526, low: 5.012124978453944, high: 5.834907760487871}
  C: {value: -0.09620369983411171, stderr: 0.01123711919369218, low: -0.122775264397555, high: -0.06963213527066843}
covariance:
  order: [A, B, C]
  matrix:
  - [0.014875263279840676, 0.021172291995652962, 0.001359189901287238]
  - [0.021172291995652962, 0.030268166869502827, 0.0019510412789140192]
  - [0.001359189901287238, 0.0019510412789140192, 0.0001262728477732452]
  factor:
  - [0.12196418851384482, 0.0, 0.0]
  - [0.17359433333375215, 0.01154011715334686, 0.0]
  - [0.011144172054512125, 0.0014277290546896681, 0.00020461363363946932]
scatter: {deviations: log, scale: 0.007318359207575546, dof: 7}
range:
  T: [409.29999999999995, 613.0]
statistics: {'n': 10, dof: 7, aad_percent: 0.5413219551321913, max_percent: 0.8862336489697142, bias_percent: 0.0018744359395739263, rms_percent: 0.6122512505058259,
  rss: 0.00037490867043774045, r_squared: 0.9999708163056711, aicc: -85.9141320014929}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: d9e0b7baf697e4d2d9da95c0b391c7e5286dbee481a86216e9dfae07cf299f4b
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 409.29999999999995, P: 102122.34142123845}
- {T: 513.0, P: 909191.0403115837}
- {T: 613.0, P: 3446752.626593992}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
