format: 1
name: exact
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 10.329999999997463, stderr: 7.272912895828018e-13, low: 10.329999999995952, high: 10.329999999998975}
  B: {value: 1642.8999999985565, stderr: 4.1327916871726075e-10, low: 1642.899999997697, high: 1642.899999999416}
  C: {value: -42.850000000124204, stderr: 3.5532767715419335e-11, low: -42.8500000001981, high: -42.85000000005031}
covariance:
  order: [A, B, C]
  matrix:
  - [5.289526199030148e-25, 3.0035823560125147e-22, 2.5769528992701871e-23]
  - [3.0035823560125147e-22, 1.7079967129563008e-19, 1.467457410069839e-20]
  - [2.5769528992701871e-23, 1.467457410069839e-20, 1.2625775815179467e-21]
  factor:
  - [7.272912895828018e-13, 0.0, 0.0]
  - [4.129820333384535e-10, 1.5668804525763743e-11, 0.0]
  - [3.543219802272639e-11, 2.6621632526928512e-12, 2.2318515242449165e-13]
scatter: {deviations: log, scale: 5.197408868388083e-14, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 3.1530333899354446e-12, max_percent: 8.537615059367454e-12, bias_percent: -4.218847493575595e-13, rms_percent: 3.748301855024722e-12,
  rss: 3.365596166034925e-26, r_squared: 1.0, aicc: -1473.854604059594}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: exact-fit, message: 'The model meets every point exactly, so the errors show rounding only; fit measured rather than calculated values to get real ones.'}
data: {file: v1.csv, sha256: e4e606393ab3e263bf50941a46997a5bfb6795d6d526769296f43850c0a66436, source: a table in memory}
checks:
- {T: 290.0, P: 4815.261382066406}
- {T: 331.7391304347826, P: 43958.53562739214}
- {T: 370.0, P: 203303.3720318322}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
