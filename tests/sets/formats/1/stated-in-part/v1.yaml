format: 1
name: stated-in-part
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 10.307401138180243, stderr: 0.06853526139708094, low: 10.164874259726842, high: 10.449928016633644}
  B: {value: 1631.8399846691557, stderr: 38.82470284912491, low: 1551.0995951066773, high: 1712.580374231634}
  C: {value: -43.71672922748913, stderr: 3.350201486837953, low: -50.683854622144594, high: -36.74960383283367}
covariance:
  order: [A, B, C]
  matrix:
  - [0.004697082054766213, 2.6589361535901617, 0.22895308228266886]
  - [2.6589361535901617, 1507.3575513228482, 129.9780863420514]
  - [0.22895308228266886, 129.9780863420514, 11.223850002411229]
  factor:
  - [0.06853526139708094, 0.0, 0.0]
  - [38.796615047322355, 1.4765541617998226, 0.0]
  - [3.3406611080996096, 0.2517640985796004, 0.02117077958687783]
scatter: {deviations: log, scale: 0.00492770694946824, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.35312053835194107, max_percent: 1.147452749261535, bias_percent: 0.0010640055646336337, rms_percent: 0.4620232597962619,
  rss: 0.0005099282113765892, r_squared: 0.9999831007104449, aicc: -248.11780327030777}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- code: uncertainty-unused
  message: The stated uncertainties were not used, because 9 of 24 rows have no u_P (rows 1, 2, 3, 4, 5, 6, 7, 8 and 9); fill those in, or set weights='relative'
    to confirm.
  lines: [1, 2, 3, 4, 5, 6, 7, 8, 9]
- {code: clustered-residuals, message: 'The points of each source deviate together, so these intervals are too narrow; fit with cluster=''source''.'}
data: {file: v1.csv, sha256: c5e4147a8465e340c4ffe48c424ca30563589f2be4d99dcb553091aacdfa821c, source: a table in memory}
checks:
- {T: 290.0, P: 4803.247862307197}
- {T: 331.7391304347826, P: 43825.89231648399}
- {T: 370.0, P: 202349.8027386801}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
