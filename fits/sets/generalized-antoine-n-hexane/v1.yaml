format: 1
name: generalized-antoine-n-hexane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Hexane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 507.6, source: ali_vapor_pressures.csv}
  Pc: {value: 3025000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.784470393541785, stderr: 0.1969768944306024, low: 6.318694051967751, high: 7.250246735115819}
  B: {value: 6.672386105757048, stderr: 0.3132527812326007, low: 5.9316609823755515, high: 7.413111229138544}
  C: {value: -0.017576490473561, stderr: 0.01847652995229056, low: -0.061266541284027726, high: 0.026113560336905723}
covariance:
  order: [A, B, C]
  matrix:
  - [0.03879989693952468, 0.061585086791634554, 0.0036121231533827003]
  - [0.061585086791634554, 0.0981273049499596, 0.005776887254816701]
  - [0.0036121231533827003, 0.005776887254816701, 0.00034138215907789034]
  factor:
  - [0.1969768944306024, 0.0, 0.0]
  - [0.3126513237486938, 0.019402440778135372, 0.0]
  - [0.018337801313317484, 0.0022445320186999375, 0.00026320731033284265]
scatter: {deviations: log, scale: 0.008944381289931065, dof: 7}
range:
  T: [341.88, 507.43999999999994]
statistics: {'n': 10, dof: 7, aad_percent: 0.6753739178396212, max_percent: 1.138720221032985, bias_percent: 0.002797511132801578, rms_percent: 0.7473252532645263,
  rss: 0.0005600136966176824, r_squared: 0.999941748357967, aicc: -81.9013440928236}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- code: influential-points
  message: The fit hangs on line 42, where an error would move the whole curve; check there, or add points nearby.
  lines: [42]
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: bb9a44060f65dc66f11049fed7a8fd2134386d83e14a3516ef431a72abaa90a7
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 341.88, P: 102204.80013927296}
- {T: 430.0, P: 858966.2425336479}
- {T: 507.43999999999994, P: 2996485.869356202}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
