format: 1
name: generalized-antoine-methane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Methane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 190.564, source: ali_vapor_pressures.csv}
  Pc: {value: 4599200.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 5.663850867493454, stderr: 0.09154903579613773, low: 5.4473717972399704, high: 5.880329937746938}
  B: {value: 5.8591943135232825, stderr: 0.14654769229317544, low: 5.512664086311883, high: 6.205724540734682}
  C: {value: 0.032505313261134046, stderr: 0.009761048138855505, low: 0.009424102111031712, high: 0.05558652441123638}
covariance:
  order: [A, B, C]
  matrix:
  - [0.008381225955202506, 0.013382508216665196, 0.0008851088556552007]
  - [0.013382508216665196, 0.021476226116455232, 0.00142704513552128]
  - [0.0008851088556552007, 0.00142704513552128, 9.527806076905452e-05]
  factor:
  - [0.09154903579613773, 0.0, 0.0]
  - [0.14617858178720194, 0.010394630495479193, 0.0]
  - [0.009668139570865276, 0.0013247420903952035, 0.0002240455338962706]
scatter: {deviations: log, scale: 0.0068261764679943375, dof: 7}
range:
  T: [111.66999999999999, 189.99999999999997]
statistics: {'n': 10, dof: 7, aad_percent: 0.5145455855104564, max_percent: 0.9472475601525976, bias_percent: 0.0016302932854361796, rms_percent: 0.5708136739494483,
  rss: 0.0003261767962053976, r_squared: 0.9999791232215544, aicc: -87.30656096945307}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: b9031aaac90e729346233044aa997312c9164a963ac039344a6b27e0f0ce8cb1
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 111.66999999999999, P: 101931.0774347315}
- {T: 159.99999999999997, P: 1602211.3719390968}
- {T: 189.99999999999997, P: 4475798.679867754}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
