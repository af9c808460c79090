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
  A: {value: 6.535248627678966, stderr: 0.11359349949438313, low: 6.219862512025498, high: 6.850634743332434}
  B: {value: 6.198396848608023, stderr: 0.16877819592845508, low: 5.72979345265835, high: 6.667000244557696}
  C: {value: -0.05391500601566676, stderr: 0.00995173049223194, low: -0.08154543942907176, high: -0.026284572602261764}
covariance:
  order: [A, B, C]
  matrix:
  - [0.01290348312738042, 0.019136189706531755, 0.001122403327462907]
  - [0.019136189706531755, 0.02848607942086398, 0.0016766797212234867]
  - [0.001122403327462907, 0.0016766797212234867, 9.903693979001902e-05]
  factor:
  - [0.11359349949438313, 0.0, 0.0]
  - [0.16846201403873454, 0.010326143853210184, 0.0]
  - [0.009880876392212976, 0.0011744348999877183, 0.00016100986776634466]
scatter: {deviations: log, scale: 0.005017112703345716, dof: 4}
range:
  T: [246.77999999999997, 365.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.3558992343589632, max_percent: 0.5232336451913233, bias_percent: 0.0007190643278301831, rms_percent: 0.37916502886361325,
  rss: 0.00010068567951229183, r_squared: 0.9999895725502274, aicc: -50.045919887732936}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model (`fitlab
    compare`), a narrower range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 46fe5c12d20125dd8d2136e2813533d3465e78c77538d2751aee29ce035950a3
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 246.77999999999997, P: 100302.28691158122}
- {T: 305.0, P: 812633.9282453249}
- {T: 365.0, P: 3351472.457824171}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
