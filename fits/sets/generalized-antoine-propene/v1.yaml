format: 1
name: generalized-antoine-propene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Propene(Propylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 364.8, source: ali_vapor_pressures.csv}
  Pc: {value: 4610000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.008743966824506, stderr: 0.18709628384390223, low: 5.566331556664327, high: 6.4511563769846845}
  B: {value: 5.942856192323343, stderr: 0.2866021797603912, low: 5.265149727502568, high: 6.620562657144118}
  C: {value: -0.012768597291923697, stderr: 0.018122550985452835, low: -0.055621620852852174, high: 0.030084426269004785}
covariance:
  order: [A, B, C]
  matrix:
  - [0.03500501942819802, 0.05348830913322212, 0.0033587270006871107]
  - [0.05348830913322212, 0.08214080944340758, 0.005181870398589289]
  - [0.0033587270006871107, 0.005181870398589289, 0.0003284268542203374]
  factor:
  - [0.1870962838439022, 0.0, 0.0]
  - [0.2858865394560609, 0.020240948625143917, 0.0]
  - [0.01795186377667104, 0.0024541432128574454, 0.0003669090554475041]
scatter: {deviations: log, scale: 0.012404806885054461, dof: 7}
range:
  T: [225.45, 364.79999999999995]
statistics: {'n': 10, dof: 7, aad_percent: 0.8109438378008594, max_percent: 2.311246201837791, bias_percent: 0.005369080454797892, rms_percent: 1.033083268947164,
  rss: 0.001077154636988462, r_squared: 0.9999242879599555, aicc: -75.36017402875247}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 58312d7e94990c7e1d426f0a14b6ce6bc37744497e226964cb1d75ded844981a
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 225.45, P: 102078.29031976785}
- {T: 300.0, P: 1217118.0360103867}
- {T: 364.79999999999995, P: 4559679.137853114}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
