format: 1
name: huber
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 10.322015324403418, stderr: 0.04325117330294845, low: 10.23206958560189, high: 10.411961063204947}
  B: {value: 1640.264007905725, stderr: 24.5701409286033, low: 1589.1676026636915, high: 1691.3604131477587}
  C: {value: -42.93114569103339, stderr: 2.1152599584779153, low: -47.330069585882164, high: -38.53222179618462}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0018706639920816803, 1.0619229388686435, 0.09122838656782768]
  - [1.0619229388686435, 603.6918252514271, 51.935482870863716]
  - [0.09122838656782768, 51.935482870863716, 4.474324691939992]
  factor:
  - [0.04325117330294844, 0.0, 0.0]
  - [24.55246546563055, 0.9318072818165465, 0.0]
  - [2.1092696359663528, 0.15852309697426833, 0.013293699863121755]
scatter: {deviations: log, scale: 0.003092604329700897, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.5857631431869653, max_percent: 4.9477479589733475, bias_percent: -0.3684450012449945, rms_percent: 1.4042706536245928,
  rss: 0.00496479096696574, r_squared: 0.999834375516297, aicc: -193.49724677895236}
fit: {weights: relative, loss: huber, level: 0.95, intervals: covariance}
warnings:
- code: downweighted
  message: The robust loss gives rows 1 and 12 less than half weight; check there, and see fit.residuals for every point's weight.
  lines: [1, 12]
data: {file: v1.csv, sha256: 40bb7c1725a226ea6e80356d951a9045575beb560f099f6e8d4d8e59efad1b64, source: a table in memory}
checks:
- {T: 290.0, P: 4820.821232710588}
- {T: 331.7391304347826, P: 43912.46678787779}
- {T: 370.0, P: 202755.86533131308}
provenance: {created: '2026-12-20T04:30:35Z', fitlab: 0.1.0, numpy: 2.4.6}
