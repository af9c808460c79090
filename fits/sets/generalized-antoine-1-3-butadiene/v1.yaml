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
  A: {value: 6.300541535281767, stderr: 0.1659297704935394, low: 5.908179975911519, high: 6.692903094652015}
  B: {value: 6.26174805597893, stderr: 0.2601213124052162, low: 5.6466588923094125, high: 6.876837219648447}
  C: {value: -0.008726965120658708, stderr: 0.015990653135999157, low: -0.04653885132485052, high: 0.029084921083533104}
covariance:
  order: [A, B, C]
  matrix:
  - [0.027532688736038653, 0.04306331070828703, 0.0026307254457170392]
  - [0.04306331070828703, 0.06766309716741209, 0.004150883949559979]
  - [0.0026307254457170392, 0.004150883949559979, 0.00025570098771583976]
  factor:
  - [0.16592977049353938, 0.0, 0.0]
  - [0.25952733243829645, 0.01756874739058102, 0.0]
  - [0.015854451180714848, 0.00206164540650594, 0.00029492997813421716]
scatter: {deviations: log, scale: 0.010154891609522857, dof: 7}
range:
  T: [268.69, 425.15]
statistics: {'n': 10, dof: 7, aad_percent: 0.7254702197074192, max_percent: 1.620111328695395, bias_percent: 0.003606059791348981, rms_percent: 0.8485087296571371,
  rss: 0.0007218527652081042, r_squared: 0.9999499539051636, aicc: -79.36274459165854}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: a96f9685ed04b3a8c6520d74a5a6237e4f77e4f661a5b9487fd67da7b4835bd1
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 268.69, P: 102219.79949712886}
- {T: 350.0, P: 1081531.8345894567}
- {T: 425.15, P: 4259849.673409814}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
