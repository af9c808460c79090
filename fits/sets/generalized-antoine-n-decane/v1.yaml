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
  A: {value: 7.154258972745844, stderr: 0.46376398035109967, low: 6.057631417792434, high: 8.250886527699254}
  B: {value: 6.707989231462799, stderr: 0.7253137619575306, low: 4.992894719924026, high: 8.423083743001571}
  C: {value: -0.06486162362647648, stderr: 0.0418200263395322, low: -0.16375027211118331, high: 0.034027024858230365}
covariance:
  order: [A, B, C]
  matrix:
  - [0.21507702947109517, 0.33597374159395277, 0.019305584682907537]
  - [0.33597374159395277, 0.5260800532849853, 0.030298192578210675]
  - [0.019305584682907537, 0.030298192578210675, 0.0017489146030391668]
  factor:
  - [0.4637639803510996, 0.0, 0.0]
  - [0.7244498404977434, 0.0353904208477319, 0.0]
  - [0.04162803818505255, 0.0039775439636912935, 0.0004474191769213076]
scatter: {deviations: log, scale: 0.01606823736841642, dof: 7}
range:
  T: [447.30999999999995, 617.5999999999999]
statistics: {'n': 10, dof: 7, aad_percent: 1.0121971319782197, max_percent: 3.2537293499037223, bias_percent: 0.00898544983309546, rms_percent: 1.333068575001564,
  rss: 0.0018073177648944172, r_squared: 0.9998142528146933, aicc: -70.18496523643421}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 009ca5645628a56922db21791aca172bbfd326ad8e49cd4d864071fa5ff5bca7
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 447.30999999999995, P: 103129.39855165393}
- {T: 540.0, P: 679953.0263484248}
- {T: 617.5999999999999, P: 2070289.6002781799}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
