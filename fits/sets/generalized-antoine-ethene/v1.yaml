format: 1
name: generalized-antoine-ethene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethene(Ethylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 282.34, source: ali_vapor_pressures.csv}
  Pc: {value: 5040100.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 5.681889873254219, stderr: 0.11783164109117458, low: 5.354736790109205, high: 6.009042956399234}
  B: {value: 5.6207856193787284, stderr: 0.17626542043354013, low: 5.131394355600395, high: 6.110176883157062}
  C: {value: -0.013658638012947392, stderr: 0.011441894713950069, low: -0.04542643058568257, high: 0.01810915455978778}
covariance:
  order: [A, B, C]
  matrix:
  - [0.013884295642239386, 0.02071893541532308, 0.001335917586633333]
  - [0.02071893541532308, 0.031069498440612662, 0.002012258478496087]
  - [0.001335917586633333, 0.002012258478496087, 0.0001309169546451185]
  factor:
  - [0.1178316410911746, 0.0, 0.0]
  - [0.17583507471725177, 0.01230954669316269, 0.0]
  - [0.011337511505925985, 0.0015212823193799093, 0.00025196746388471295]
scatter: {deviations: log, scale: 0.007140006183236535, dof: 4}
range:
  T: [169.39999999999998, 276.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.5144432339062176, max_percent: 0.7507316484221316, bias_percent: 0.0014558042662419066, rms_percent: 0.5393156535759647,
  rss: 0.0002039187531866238, r_squared: 0.9999822638187593, aicc: -45.105893428389024}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 388d8ebd0e24a613b34895c513244a8553015bbf86e080de9a90318ff87a0485
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 169.39999999999998, P: 101558.94327361445}
- {T: 224.99999999999997, P: 1131006.3545191707}
- {T: 276.0, P: 4340270.7105297465}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
