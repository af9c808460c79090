format: 1
name: profile-bounded
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 9.984868761206867, stderr: 0.48768981641946635, low: 9.954453103144608, high: 11.215106034877582}
  B: {value: 1451.591842896247, stderr: 261.4086907811463, low: 1443.44074600441, high: 2180.3124690012983}
  C:
    value: -60.0
    stderr: 24.118720607576336
    low: -60.0
    high: 0.0
    open: {low: it reaches the bound -60, high: it reaches the bound 0}
covariance:
  order: [A, B, C]
  matrix:
  - [0.23784135703925277, 127.47830142958654, 11.759486509210124]
  - [127.47830142958654, 68334.50361591294, 6304.445553999399]
  - [11.759486509210124, 6304.445553999399, 581.7126837463275]
  factor:
  - [0.4876898164194663, 0.0, 0.0]
  - [261.39217416002253, 2.9385206838487483, 0.0]
  - [24.11263494396136, 0.5415926725154472, 0.014042174285413584]
scatter: {deviations: log, scale: 0.0017313715452696875, dof: 4}
range:
  T: [317.82608695652175, 338.69565217391306]
statistics: {'n': 7, dof: 4, aad_percent: 0.11156962583580089, max_percent: 0.23846874522728267, bias_percent: 8.567056471056997e-05, rms_percent: 0.13093331063493224,
  rss: 1.1990589711078182e-05, r_squared: 0.9999836387011878, aicc: -64.94108988929433}
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: profile
  bounds:
    C: [-60.0, 0.0]
warnings:
- {code: at-bound, message: 'C stopped at a bound (-60), so the standard errors are only a guide; widen it with bounds=, or hold the coefficient with fixed=.'}
- {code: open-interval, message: 'The interval of C is open on the low side, because it reaches the bound -60; add data over a wider range, or hold the coefficient
    with fixed=.'}
- {code: open-interval, message: 'The interval of C is open on the high side, because it reaches the bound 0; add data over a wider range, or hold the coefficient
    with fixed=.'}
data: {file: v1.csv, sha256: c524fd03e419fb9a8e50a4205dcc8df6393bbe435813c60f6718c6f416a1b9df, source: a table in memory}
checks:
- {T: 317.82608695652175, P: 22633.339013688405}
- {T: 328.2608695652174, P: 37475.586574490284}
- {T: 338.69565217391306, P: 59751.51043243792}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
