format: 1
name: generalized-antoine-1-3-dimethylbenzene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: '1,3-dimethylbenzene (m- Xylene)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.0, source: ali_vapor_pressures.csv}
  Pc: {value: 3543000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.644275572726421, stderr: 0.13559295324568232, low: 6.323649187136595, high: 6.964901958316248}
  B: {value: 6.352806238700656, stderr: 0.20916758656340648, low: 5.858203490865692, high: 6.84740898653562}
  C: {value: -0.04461776501328974, stderr: 0.01248291541105466, low: -0.0741351695248509, high: -0.015100360501728586}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0183854489698858, 0.028310448540200806, 0.0016809574956441983]
  - [0.028310448540200806, 0.043751079268760144, 0.0026065684501124196]
  - [0.0016809574956441983, 0.0026065684501124196, 0.00015582317715954588]
  factor:
  - [0.13559295324568235, 0.0, 0.0]
  - [0.208789969261196, 0.012562961620134509, 0.0]
  - [0.012397085950318179, 0.0014472109496811078, 0.00020252794151081298]
scatter: {deviations: log, scale: 0.0071574876535279676, dof: 7}
range:
  T: [412.0, 617.0]
statistics: {'n': 10, dof: 7, aad_percent: 0.528302478379804, max_percent: 0.9590174653502204, bias_percent: 0.0017933493682031898, rms_percent: 0.5990010292490707,
  rss: 0.0003586074065728371, r_squared: 0.9999741398807884, aicc: -86.35867435865508}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: 6d0a489fe9e804b0bbc8167862862d146890d3e83157cdc77562c77710b2487c
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 412.0, P: 101697.3694841057}
- {T: 530.0, P: 1114533.1411377154}
- {T: 617.0, P: 3524567.3880161997}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
