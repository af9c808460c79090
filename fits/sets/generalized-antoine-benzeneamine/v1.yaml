format: 1
name: generalized-antoine-benzeneamine
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Benzeneamine(Aniline)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 699.0, source: ali_vapor_pressures.csv}
  Pc: {value: 5301000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.856013573325143, stderr: 0.10958984802915492, low: 6.596874760947036, high: 7.11515238570325}
  B: {value: 6.503359740118862, stderr: 0.16510468478616963, low: 6.112949198421903, high: 6.89377028181582}
  C: {value: -0.052834065178967646, stderr: 0.009412726075036973, low: -0.07509162552959983, high: -0.03057650482833546}
covariance:
  order: [A, B, C]
  matrix:
  - [0.012009934791053271, 0.018052521890132657, 0.0010223241976680824]
  - [0.018052521890132657, 0.027259556938340434, 0.0015505418033827415]
  - [0.0010223241976680824, 0.0015505418033827415, 8.859941216368094e-05]
  factor:
  - [0.10958984802915492, 0.0, 0.0]
  - [0.1647280493110094, 0.011145703590626064, 0.0]
  - [0.009328639614465993, 0.0012429181212035012, 0.00017620911179815416]
scatter: {deviations: log, scale: 0.006489232284297095, dof: 7}
range:
  T: [457.5, 699.0]
statistics: {'n': 10, dof: 7, aad_percent: 0.47684866845101315, max_percent: 0.9873895948313116, bias_percent: 0.0014731092039887983, rms_percent: 0.5425209648259095,
  rss: 0.00029477094947694577, r_squared: 0.9999794501606915, aicc: -88.31897038657091}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 30f47d735ae8d428892aaabe55b052c9481aef3226dead2a1ef7499e920bcc89
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 457.5, P: 101784.58666024246}
- {T: 600.0, P: 1569201.9105423552}
- {T: 699.0, P: 5247669.206896454}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
