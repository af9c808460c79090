format: 1
name: profile
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
compound: {name: ethanol, cas: 64-17-5}
units: {P: Pa, T: K}
constants: {}
compound_constants:
  Tb: {value: 351.570441659, source: 'chemicals 1.5.2, HEOS'}
  Tc: {value: 514.71, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 6268000.0, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000168634064081, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.24698893835371977, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.646, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 159.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.000718458094809, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.04606844, source: 'chemicals 1.5.2, formula'}
parameters:
  A: {value: 10.298341945031282, stderr: 0.032702975769150114, low: 10.23110924469414, high: 10.367169232198847}
  B: {value: 1626.341628615618, stderr: 18.495353888937633, low: 1588.5418841669436, high: 1665.5022134935928}
  C: {value: -44.18009814078596, stderr: 1.59869025810183, low: -47.46622912239314, high: -40.814895144811224}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0010694846241576196, 0.6044140682685238, 0.052132556518355085]
  - [0.6044140682685238, 342.0781154770404, 29.547247607701266]
  - [0.052132556518355085, 29.547247607701266, 2.555810541349696]
  factor:
  - [0.032702975769150114, 0.0, 0.0]
  - [18.48192875581339, 0.7045742984800657, 0.0]
  - [1.5941227148978163, 0.12033530476333189, 0.010135365016987776]
scatter: {deviations: log, scale: 0.0023590622590604405, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.18916557212640775, max_percent: 0.4380603661455873, bias_percent: 0.0002434314360366674, rms_percent: 0.22060932644732442,
  rss: 0.00011686866958459031, r_squared: 0.9999961262094171, aicc: -283.475062429763}
fit: {weights: relative, loss: linear, level: 0.95, intervals: profile}
warnings: []
data: {file: v1.csv, sha256: a734b7335042396dd359a9efb9f0b840da9fe5ef3d5e7eca22afeae9f94602d8, source: a table in memory}
checks:
- {T: 290.0, P: 4812.309010268761}
- {T: 331.7391304347826, P: 43920.045027011205}
- {T: 370.0, P: 202677.89163735756}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
