format: 1
name: generalized-antoine-1-1-difluoroethane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: '1,1- Difluoroethane(R152a)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 386.41, source: ali_vapor_pressures.csv}
  Pc: {value: 4517000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.461308803871951, stderr: 0.12239155087387413, low: 6.121495381530616, high: 6.801122226213286}
  B: {value: 6.245907608766171, stderr: 0.18372580688240636, low: 5.735802991548998, high: 6.756012225983343}
  C: {value: -0.03568596812185461, stderr: 0.010864315066784931, low: -0.06585014251035627, high: -0.005521793733352948}
covariance:
  order: [A, B, C]
  matrix:
  - [0.01497969172531212, 0.02243741972687945, 0.0013187145261543526]
  - [0.02243741972687945, 0.033755172114591274, 0.0019919920152343317]
  - [0.0013187145261543526, 0.0019919920152343317, 0.00011803334187037007]
  factor:
  - [0.12239155087387413, 0.0, 0.0]
  - [0.18332490737045617, 0.0121305586105893, 0.0]
  - [0.01077455524289665, 0.0013806184785109998, 0.0001902466949314668]
scatter: {deviations: log, scale: 0.005870740343652936, dof: 4}
range:
  T: [249.12999999999997, 378.0]
statistics: {'n': 7, dof: 4, aad_percent: 0.4111848132161446, max_percent: 0.5742827200818423, bias_percent: 0.0009846715596339983, rms_percent: 0.44374782124853057,
  rss: 0.00013786236873037676, r_squared: 0.9999859243299835, aicc: -47.846153932959595}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: e97d0d398c8ccbf1185dec0d0d70c141ea0952c3134bd8b0bd5a2dd7a404509e
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 249.12999999999997, P: 101660.87210357959}
- {T: 310.0, P: 836357.5834596022}
- {T: 378.0, P: 3828786.1100184545}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
