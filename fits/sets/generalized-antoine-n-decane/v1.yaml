format: 1
name: generalized-antoine-n-decane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Decane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.6, source: ali_vapor_pressures.csv}
  Pc: {value: 2110000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 7.154258972745859, stderr: 0.4637639803510982, low: 6.057631417792454, high: 8.250886527699265}
  B: {value: 6.707989231462822, stderr: 0.7253137619575298, low: 4.992894719924051, high: 8.423083743001593}
  C: {value: -0.06486162362647523, stderr: 0.04182002633953209, low: -0.16375027211118182, high: 0.034027024858231364}
covariance:
  order: [A, B, C]
  matrix:
  - [0.21507702947109378, 0.3359737415939513, 0.01930558468290743]
  - [0.3359737415939513, 0.5260800532849843, 0.030298192578210578]
  - [0.01930558468290743, 0.030298192578210578, 0.0017489146030391588]
  factor:
  - [0.46376398035109817, 0.0, 0.0]
  - [0.7244498404977426, 0.0353904208477319, 0.0]
  - [0.04162803818505245, 0.0039775439636912865, 0.0004474191769213128]
scatter: {deviations: log, scale: 0.016068237368416373, dof: 7}
range:
  T: [447.30999999999995, 617.5999999999999]
statistics: {'n': 10, dof: 7, aad_percent: 1.0121971319782372, max_percent: 3.2537293499036446, bias_percent: 0.008985449833148751, rms_percent: 1.3330685750015634,
  rss: 0.0018073177648944068, r_squared: 0.9998142528146933, aicc: -70.18496523643427}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 009ca5645628a56922db21791aca172bbfd326ad8e49cd4d864071fa5ff5bca7
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 447.30999999999995, P: 103129.39855165401}
- {T: 540.0, P: 679953.0263484254}
- {T: 617.5999999999999, P: 2070289.6002781799}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
