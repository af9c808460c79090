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
  A: {value: 5.681889873174141, stderr: 0.11783164108872883, low: 5.354736790035917, high: 6.009042956312365}
  B: {value: 5.620785619258109, stderr: 0.1762654204279684, low: 5.131394355495245, high: 6.110176883020974}
  C: {value: -0.01365863802079473, stderr: 0.011441894713703748, low: -0.045426430592846005, high: 0.01810915455125655}
covariance:
  order: [A, B, C]
  matrix:
  - [0.013884295641663009, 0.020718935414236972, 0.0013359175865765892]
  - [0.020718935414236972, 0.031069498438648455, 0.002012258478389067]
  - [0.0013359175865765892, 0.002012258478389067, 0.00013091695463948177]
  factor:
  - [0.11783164108872883, 0.0, 0.0]
  - [0.17583507471168403, 0.012309546692910551, 0.0]
  - [0.011337511505679743, 0.0015212823193624958, 0.0002519674638842965]
scatter: {deviations: log, scale: 0.00714000618323689, dof: 4}
range:
  T: [169.39999999999998, 276.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.514443233886757, max_percent: 0.7507316486618176, bias_percent: 0.0014558042663909937, rms_percent: 0.5393156535755967,
  rss: 0.00020391875318664408, r_squared: 0.9999822638187593, aicc: -45.10589342838833}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 388d8ebd0e24a613b34895c513244a8553015bbf86e080de9a90318ff87a0485
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 169.39999999999998, P: 101558.9432733442}
- {T: 224.99999999999997, P: 1131006.354521458}
- {T: 276.0, P: 4340270.710519264}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
