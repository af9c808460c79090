format: 1
name: plain
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
compound: {name: ethanol, cas: 64-17-5}
units: {P: Pa, T: K}
constants: {}
compound_constants:
  Tc: {value: 514.71, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 6268000.0, source: 'chemicals 1.5.2, HEOS'}
  Tb: {value: 351.570441659, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.646, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000168634064081, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.24698893835371977, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.04606844, source: 'chemicals 1.5.2, formula'}
parameters:
  A: {value: 10.346632391802098, stderr: 0.03707092318510996, low: 10.303630164303511, high: 10.352411074221227}
  B: {value: 1652.631804369852, stderr: 21.129049855823045, low: 1628.2706632597715, high: 1654.2785254767389}
  C:
    value: -42.0
    stderr: 1.811451370549676
    low: -44.09447955649802
    high: -42.0
    open: {high: it reaches the bound -42}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0013742533457963232, 0.782713687539157, 0.06696325943195433]
  - [0.782713687539157, 446.43674780985583, 38.2473592180444]
  - [0.06696325943195433, 38.2473592180444, 3.2813560678662994]
  factor:
  - [0.03707092318510996, 0.0, 0.0]
  - [21.113951860080594, 0.7986142122797827, 0.0]
  - [1.8063553232159875, 0.1353092391797829, 0.011310346951105797]
scatter: {deviations: log, scale: 0.002633320022835828, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.18968277479284498, max_percent: 0.6362042850585725, bias_percent: 0.00030343584010069274, rms_percent: 0.24639470769003252,
  rss: 0.00014562186119602977, r_squared: 0.9999951789715712, aicc: -278.1959636799427}
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: profile
  bounds:
    C: [null, -42.0]
warnings:
- {code: at-bound, message: 'C stopped at a bound (-42), so the standard errors are only a guide; widen it with bounds=, or hold the coefficient with fixed=.'}
- {code: open-interval, message: 'The interval of C is open on the high side, because it reaches the bound -42; add data over a wider range, or hold the coefficient
    with fixed=.'}
data: {file: v1.csv, sha256: 52285fe84a93c7b3f29227ba937518b89ce742cb3f07a8e3844bc93e2ced20ab, source: a table in memory}
checks:
- {T: 290.0, P: 4817.197707002121}
- {T: 331.74, P: 43932.734980642315}
- {T: 370.0, P: 203292.23620632893}
provenance: {created: '2026-12-20T01:41:52Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Simulated data, kept to test the format.'}
