format: 1
name: generalized-antoine-1-1-1-2-tetrafluoroethane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: '1,1,1,2- Tetrafluoroethane (R134a)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 374.18, source: ali_vapor_pressures.csv}
  Pc: {value: 4056000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.535248627680531, stderr: 0.11359349949424584, low: 6.219862512027444, high: 6.850634743333618}
  B: {value: 6.198396848605452, stderr: 0.16877819592814633, low: 5.7297934526566365, high: 6.667000244554268}
  C: {value: -0.05391500601611533, stderr: 0.009951730492211493, low: -0.08154543942946356, high: -0.026284572602767106}
covariance:
  order: [A, B, C]
  matrix:
  - [0.012903483127349227, 0.019136189706473572, 0.001122403327459234]
  - [0.019136189706473572, 0.028486079420759754, 0.0016766797212169704]
  - [0.001122403327459234, 0.0016766797212169704, 9.9036939789612e-05]
  factor:
  - [0.11359349949424584, 0.0, 0.0]
  - [0.16846201403842595, 0.010326143853197875, 0.0]
  - [0.009880876392192586, 0.0011744348999860048, 0.00016100986776620225]
scatter: {deviations: log, scale: 0.005017112703345703, dof: 4}
range:
  T: [246.77999999999997, 365.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.3558992343591535, max_percent: 0.523233645083887, bias_percent: 0.0007190643201855045, rms_percent: 0.3791650288637207,
  rss: 0.00010068567951229129, r_squared: 0.9999895725502274, aicc: -50.045919887732964}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 46fe5c12d20125dd8d2136e2813533d3465e78c77538d2751aee29ce035950a3
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 246.77999999999997, P: 100302.28691140357}
- {T: 305.0, P: 812633.9282454402}
- {T: 365.0, P: 3351472.4578277906}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
