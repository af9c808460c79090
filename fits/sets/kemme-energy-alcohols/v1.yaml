format: 1
name: kemme-energy-alcohols
version: 1
model: kemme-energy
equation: Uvap/(cal/mol) = A + C*x + D*x*ln(P/mmHg); x = N^y
origin: fitted
units: {Uvap: J/mol, P: Pa}
constants: {}
parameters:
  A: {value: 7350.697590787063, stderr: 168.78338229712142, low: 7013.983956127128, high: 7687.411225446997}
  C: {value: 2316.7022205914527, stderr: 66.14770184659037, low: 2184.7411660727166, high: 2448.663275110189}
  D: {value: -221.4302536354983, stderr: 11.279480170735303, low: -243.9322008868997, high: -198.9283063840969}
  'y': {value: 0.666, fixed: true}
covariance:
  order: [A, C, D]
  matrix:
  - [28487.83013965624, -7417.088820922681, -2.259999705991527e-13]
  - [-7417.088820922681, 4375.518459585414, -519.4982584766926]
  - [-2.259999705991527e-13, -519.4982584766926, 127.22667292201089]
  factor:
  - [168.78338229712142, 0.0, 0.0]
  - [-43.944425807665425, 49.440933446082944, 0.0]
  - [-1.3389942038328684e-15, -10.507452474440505, 4.1012334022078]
scatter: {deviations: absolute, scale: 2268.798842946121, dof: 69}
range:
  P: [666.6118421052631, 101325.0]
  'N': [1.0, 12.0]
statistics: {'n': 72, dof: 69, aad_percent: 2.492824549210343, max_percent: 13.199361946842602, bias_percent: 0.20428975896492416, rms_percent: 3.8701688839758215,
  rss: 355173925.09300244, r_squared: 0.9484881873176796, aicc: 1118.221561682011}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- code: outliers
  message: The scatter of the other points does not explain row 37; check for a misreading, or fit with loss='huber'.
  lines: [37]
data: {file: v1.csv, sha256: bd0af2f8be3cd1f27a4a9efc77420575fc86564ae582f4759ede648b53bfe482, source: values calculated from vasta_antoine.csv}
checks:
- {P: 101325.0, 'N': 1.0, Uvap: 34302.868879807276}
- {P: 53328.94736842105, 'N': 10.0, Uvap: 49952.23925174581}
- {P: 666.6118421052631, 'N': 12.0, Uvap: 73674.7775419338}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
