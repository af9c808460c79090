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
  A: {value: 5.663850869623145, stderr: 0.09154903584907577, low: 5.4473717992444834, high: 5.880329940001807}
  B: {value: 5.85919431695695, stderr: 0.14654769242141866, low: 5.512664089442303, high: 6.205724544471597}
  C: {value: 0.032505313490385386, stderr: 0.009761048144717191, low: 0.009424102326422365, high: 0.05558652465434841}
covariance:
  order: [A, B, C]
  matrix:
  - [0.00838122596489536, 0.013382508236135616, 0.0008851088567035053]
  - [0.013382508236135616, 0.021476226154042734, 0.0014270451376290232]
  - [0.0008851088567035053, 0.0014270451376290232, 9.527806088348692e-05]
  factor:
  - [0.09154903584907577, 0.0, 0.0]
  - [0.14617858191535196, 0.010394630501343935, 0.0]
  - [0.009668139576725437, 0.0013247420908157588, 0.00022404553390616372]
scatter: {deviations: log, scale: 0.0068261764679945795, dof: 7}
range:
  T: [111.66999999999999, 189.99999999999997]
statistics: {'n': 10, dof: 7, aad_percent: 0.5145455854653902, max_percent: 0.9472475540310277, bias_percent: 0.0016302932844369789, rms_percent: 0.5708136739601458,
  rss: 0.0003261767962054208, r_squared: 0.9999791232215544, aicc: -87.30656096945236}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: b9031aaac90e729346233044aa997312c9164a963ac039344a6b27e0f0ce8cb1
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 111.66999999999999, P: 101931.07744384411}
- {T: 159.99999999999997, P: 1602211.371872713}
- {T: 189.99999999999997, P: 4475798.680144363}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
