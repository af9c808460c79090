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
  A: {value: 7.425388031095471, stderr: 0.6932402552927208, low: 5.7861353112499305, high: 9.064640750941011}
  B: {value: 7.599285800823403, stderr: 1.172159922641604, low: 4.827568020999944, high: 10.371003580646862}
  C: {value: 0.022541949175819607, stderr: 0.06442211384174834, low: -0.1297921435532497, high: 0.17487604190488892}
covariance:
  order: [A, B, C]
  matrix:
  - [0.48058205155831674, 0.8115319959725238, 0.044438368514405586]
  - [0.8115319959725238, 1.3739588842471717, 0.07542100181769112]
  - [0.044438368514405586, 0.07542100181769112, 0.0041502087518391845]
  factor:
  - [0.6932402552927208, 0.0, 0.0]
  - [1.1706359949190404, 0.059751582799790016, 0.0]
  - [0.06410240630882215, 0.0063666536321423835, 0.0007456398501898727]
scatter: {deviations: log, scale: 0.026207883815444952, dof: 7}
range:
  T: [371.59999999999997, 540.5999999999999]
statistics: {'n': 10, dof: 7, aad_percent: 1.5244638671266255, max_percent: 6.026377260840721, bias_percent: 0.024355499686424763, rms_percent: 2.236414324504596,
  rss: 0.004807972218587031, r_squared: 0.9995945221863974, aicc: -60.40064952924065}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 06d78eadd7c8c8b246b91689278c8b854d29a3783aca006377a07a4101546c73
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 371.59999999999997, P: 103040.1345048957}
- {T: 460.0, P: 764450.3268007231}
- {T: 540.5999999999999, P: 2718257.723397031}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
