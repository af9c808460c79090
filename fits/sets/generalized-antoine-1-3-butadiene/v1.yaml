format: 1
name: generalized-antoine-1-3-butadiene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: '1,3- Butadiene'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 425.15, source: ali_vapor_pressures.csv}
  Pc: {value: 4330000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.300541532640692, stderr: 0.16592977038434595, low: 5.908179973528646, high: 6.692903091752739}
  B: {value: 6.261748051811713, stderr: 0.26012131214606166, low: 5.646658888754999, high: 6.876837214868427}
  C: {value: -0.008726965377365338, stderr: 0.0159906531251163, low: -0.04653885155582328, high: 0.02908492080109261}
covariance:
  order: [A, B, C]
  matrix:
  - [0.027532688699801768, 0.0430633106369751, 0.002630725442180223]
  - [0.0430633106369751, 0.06766309703258884, 0.004150883942593816]
  - [0.002630725442180223, 0.004150883942593816, 0.0002557009873677917]
  factor:
  - [0.16592977038434598, 0.0, 0.0]
  - [0.25952733217931184, 0.0175687473793084, 0.0]
  - [0.01585445116983305, 0.0020616454057807644, 0.0002949299781205637]
scatter: {deviations: log, scale: 0.010154891609523237, dof: 7}
range:
  T: [268.69, 425.15]
statistics: {'n': 10, dof: 7, aad_percent: 0.7254702186374362, max_percent: 1.6201113358801367, bias_percent: 0.0036060597919296278, rms_percent: 0.8485087296180194,
  rss: 0.0007218527652081582, r_squared: 0.9999499539051636, aicc: -79.3627445916578}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: a96f9685ed04b3a8c6520d74a5a6237e4f77e4f661a5b9487fd67da7b4835bd1
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 268.69, P: 102219.79948762812}
- {T: 350.0, P: 1081531.8346459405}
- {T: 425.15, P: 4259849.673098715}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
