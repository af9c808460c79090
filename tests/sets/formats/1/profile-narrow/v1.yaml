format: 1
name: profile-narrow
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 204.35317074427127, stderr: 23478.025914916114, low: 5.264130143133627, high: 217.0269704311773}
  B: {value: 2063454.0756677329, stderr: 485196857.38260555, low: 18.77397504914552, high: 2194412.4401052874}
  C:
    value: 10000.0
    stderr: 1214841.3562565325
    low: -301.3518764149467
    high: 10000.0
    open: {high: it reaches the bound 10000}
covariance:
  order: [A, B, C]
  matrix:
  - [551217700.8614726, 11391464350495.426, 28522076434.385715]
  - [11391464350495.426, 2.3541599041395648e+17, 589437206154189.2]
  - [28522076434.385715, 589437206154189.2, 1475839520871.2112]
  factor:
  - [23478.02591491611, 0.0, 0.0]
  - [485196855.6376018, 41150.22196548058, 0.0]
  - [1214841.3387798932, 206.06476377588598, 0.04086974639779373]
scatter: {deviations: log, scale: 0.004454872651794562, dof: 3}
range:
  T: [330.0, 336.0]
statistics: {'n': 6, dof: 3, aad_percent: 0.22884913218776393, max_percent: 0.6457427168162999, bias_percent: 0.0004967435992227672, rms_percent: 0.3155761343140034,
  rss: 5.953767103112135e-05, r_squared: 0.9988083242336669, aicc: -21.1239647304441}
fit: {weights: relative, loss: linear, level: 0.95, intervals: profile}
warnings:
- {code: at-bound, message: 'C stopped at a bound (10000), so the standard errors are only a guide; widen it with bounds=, or hold the coefficient with fixed=.'}
- code: outliers
  message: The scatter of the other points does not explain line 5; check for a misreading, or fit with loss='huber'.
  lines: [5]
- {code: open-interval, message: 'The interval of C is open on the high side, because it reaches the bound 10000; add data over a wider range, or hold the coefficient
    with fixed=.'}
data:
  file: v1.csv
  sha256: f2acc0ed961fd2ae6079a1cc5ada3fdab089faef0a5395421017ab3f28bb5b74
  source: narrow.csv
  units: {T: K, P: kPa}
checks:
- {T: 330.0, P: 39776.816456432556}
- {T: 333.6, P: 46689.56004633108}
- {T: 336.0, P: 51950.05648458544}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
