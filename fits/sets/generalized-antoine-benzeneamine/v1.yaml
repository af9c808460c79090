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
  A: {value: 6.856013579061555, stderr: 0.10958984817456811, low: 6.5968747663396, high: 7.11515239178351}
  B: {value: 6.503359748819239, stderr: 0.16510468511789167, low: 6.112949206337882, high: 6.893770291300596}
  C: {value: -0.05283406468182278, stderr: 0.009412726087979682, low: -0.07509162506305961, high: -0.03057650430058595}
covariance:
  order: [A, B, C]
  matrix:
  - [0.012009934822924888, 0.018052521950413184, 0.0010223242004425478]
  - [0.018052521950413184, 0.027259557047878174, 0.001550541808634825]
  - [0.0010223242004425478, 0.001550541808634825, 8.859941240733335e-05]
  factor:
  - [0.1095898481745681, 0.0, 0.0]
  - [0.16472804964248988, 0.011145703605406104, 0.0]
  - [0.009328639627404765, 0.0012429181221071792, 0.00017620911180868393]
scatter: {deviations: log, scale: 0.0064892322842968015, dof: 7}
range:
  T: [457.5, 699.0]
statistics: {'n': 10, dof: 7, aad_percent: 0.47684867232562045, max_percent: 0.987389579525666, bias_percent: 0.0014731091970165977, rms_percent: 0.5425209648623296,
  rss: 0.00029477094947691926, r_squared: 0.9999794501606915, aicc: -88.31897038657182}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 30f47d735ae8d428892aaabe55b052c9481aef3226dead2a1ef7499e920bcc89
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 457.5, P: 101784.58668132189}
- {T: 600.0, P: 1569201.9104140261}
- {T: 699.0, P: 5247669.207707654}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
