format: 1
name: generalized-antoine-toluene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Toluene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.8, source: ali_vapor_pressures.csv}
  Pc: {value: 4108000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.1157226281702775, stderr: 0.4050754316118714, low: 5.157871438856432, high: 7.073573817484123}
  B: {value: 5.681832553299699, stderr: 0.5921672475777293, low: 4.281579518678452, high: 7.082085587920947}
  C: {value: -0.07025669321886611, stderr: 0.037306943425898555, low: -0.15847359639654582, high: 0.01796020995881359}
covariance:
  order: [A, B, C]
  matrix:
  - [0.1640861052955439, 0.23932527102083098, 0.014982999272203496]
  - [0.23932527102083098, 0.35066204910378374, 0.022045517068335352]
  - [0.014982999272203496, 0.022045517068335352, 0.0013918080277831955]
  factor:
  - [0.4050754316118715, 0.0, 0.0]
  - [0.5908165550018933, 0.03997308393754793, 0.0]
  - [0.03698817085149627, 0.004810571792091282, 0.0007359645894008098]
scatter: {deviations: log, scale: 0.02632350425559312, dof: 7}
range:
  T: [383.78, 594.0]
statistics: {'n': 10, dof: 7, aad_percent: 1.9393541524541233, max_percent: 4.40373365347273, bias_percent: 0.024344104107868515, rms_percent: 2.215222471778679,
  rss: 0.004850488134059605, r_squared: 0.9996808192063518, aicc: -60.31261025893423}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 541983bcb26c50699bac50d4be836f15dc5b859b24ecf5c16f8759f1f8a578d2
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 383.78, P: 100516.73743963805}
- {T: 500.0, P: 1213728.628546621}
- {T: 594.0, P: 4228352.072938326}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
