format: 1
name: generalized-antoine-n-heptane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Heptane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 540.61, source: ali_vapor_pressures.csv}
  Pc: {value: 2736000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 7.425387987810736, stderr: 0.693240248774331, low: 5.786135283378738, high: 9.064640692242733}
  B: {value: 7.599285727359899, stderr: 1.1721599059110417, low: 4.827567987097933, high: 10.371003467621865}
  C: {value: 0.02254194513335144, stderr: 0.06442211322383748, low: -0.12979214613459084, high: 0.17487603640129373}
covariance:
  order: [A, B, C]
  matrix:
  - [0.4805820425206963, 0.8115319767483574, 0.04443836766825521]
  - [0.8115319767483574, 1.373958845025382, 0.07542100001693035]
  - [0.04443836766825521, 0.07542100001693035, 0.004150208672224936]
  factor:
  - [0.693240248774331, 0.0, 0.0]
  - [1.1706359781953943, 0.05975158223757915, 0.0]
  - [0.06410240569099031, 0.006366653600356684, 0.0007456398498567915]
scatter: {deviations: log, scale: 0.02620788381544515, dof: 7}
range:
  T: [371.59999999999997, 540.5999999999999]
statistics: {'n': 10, dof: 7, aad_percent: 1.5244638634499963, max_percent: 6.026377319809728, bias_percent: 0.024355499750960963, rms_percent: 2.2364143259862006,
  rss: 0.004807972218587104, r_squared: 0.9995945221863974, aicc: -60.400649529240496}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 06d78eadd7c8c8b246b91689278c8b854d29a3783aca006377a07a4101546c73
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 371.59999999999997, P: 103040.13442686478}
- {T: 460.0, P: 764450.3272258897}
- {T: 540.5999999999999, P: 2718257.721165729}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
