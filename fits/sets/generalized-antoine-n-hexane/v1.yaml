format: 1
name: generalized-antoine-n-hexane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Hexane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 507.6, source: ali_vapor_pressures.csv}
  Pc: {value: 3025000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.784470390028844, stderr: 0.1969768942683065, low: 6.318694048838578, high: 7.250246731219109}
  B: {value: 6.672386100138772, stderr: 0.313252780840034, low: 5.9316609776855485, high: 7.413111222591996}
  C: {value: -0.017576490805569955, stderr: 0.018476529936601486, low: -0.061266541578937905, high: 0.026113559967798}
covariance:
  order: [A, B, C]
  matrix:
  - [0.0387998968755876, 0.061585086663615826, 0.003612123147317084]
  - [0.061585086663615826, 0.09812730470401437, 0.005776887242662775]
  - [0.003612123147317084, 0.005776887242662775, 0.0003413821584981309]
  factor:
  - [0.1969768942683065, 0.0, 0.0]
  - [0.31265132335638035, 0.019402440761886488, 0.0]
  - [0.018337801297633075, 0.002244532017693023, 0.00026320731032500615]
scatter: {deviations: log, scale: 0.008944381289931051, dof: 7}
range:
  T: [341.88, 507.43999999999994]
statistics: {'n': 10, dof: 7, aad_percent: 0.675373917833213, max_percent: 1.1387202298371646, bias_percent: 0.0027975111335254432, rms_percent: 0.7473252532390516,
  rss: 0.0005600136966176806, r_squared: 0.999941748357967, aicc: -81.90134409282365}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: bb9a44060f65dc66f11049fed7a8fd2134386d83e14a3516ef431a72abaa90a7
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 341.88, P: 102204.80012941449}
- {T: 430.0, P: 858966.2425684825}
- {T: 507.43999999999994, P: 2996485.8690893473}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
