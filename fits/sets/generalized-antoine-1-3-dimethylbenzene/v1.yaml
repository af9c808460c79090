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
  A: {value: 6.644275572715409, stderr: 0.13559295324533133, low: 6.323649187126412, high: 6.964901958304406}
  B: {value: 6.352806238683574, stderr: 0.2091675865625808, low: 5.858203490850563, high: 6.8474089865165855}
  C: {value: -0.04461776501431116, stderr: 0.012482915411021415, low: -0.0741351695257937, high: -0.015100360502828616}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0183854489697906, 0.028310448540015614, 0.001680957495635339]
  - [0.028310448540015614, 0.04375107926841473, 0.002606568450095177]
  - [0.001680957495635339, 0.002606568450095177, 0.00015582317715871595]
  factor:
  - [0.1355929532453313, 0.0, 0.0]
  - [0.20878996926037077, 0.012562961620102382, 0.0]
  - [0.012397085950284938, 0.0014472109496791322, 0.0002025279415107901]
scatter: {deviations: log, scale: 0.007157487653528358, dof: 7}
range:
  T: [412.0, 617.0]
statistics: {'n': 10, dof: 7, aad_percent: 0.5283024783744039, max_percent: 0.9590174653578809, bias_percent: 0.0017933493682298352, rms_percent: 0.5990010292490742,
  rss: 0.0003586074065728762, r_squared: 0.9999741398807884, aicc: -86.358674358654}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: 6d0a489fe9e804b0bbc8167862862d146890d3e83157cdc77562c77710b2487c
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 412.0, P: 101697.36948407399}
- {T: 530.0, P: 1114533.1411379136}
- {T: 617.0, P: 3524567.3880153457}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
