format: 1
name: volume-from-density
version: 1
model: rackett
equation: V = (R*Tc/Pc)*Z_RA^(1 + (1 - T/Tc)^(2/7))
origin: fitted
compound: {name: ethanol, cas: 64-17-5}
units: {V: m3/mol, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 514.71, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 6268000.0, source: 'chemicals 1.5.2, HEOS'}
compound_constants:
  Tb: {value: 351.570441659, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000168634064081, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.24698893835371977, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.646, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 159.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.000718458094809, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.04606844, source: 'chemicals 1.5.2, formula'}
parameters:
  Z_RA: {value: 0.2508026385837745, stderr: 0.0002306404045488648, low: 0.25032552255563434, high: 0.25127975461191465}
covariance:
  order: [Z_RA]
  matrix:
  - [5.319499621046402e-08]
  factor:
  - [0.0002306404045488648]
scatter: {deviations: log, scale: 0.007861854237185172, dof: 23}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 23, aad_percent: 0.6640108138485816, max_percent: 1.3488679732497566, bias_percent: 0.015298165322689036, rms_percent: 0.7699838138076894,
  rss: 0.0014216012970751678, r_squared: 0.9384635959636333, aicc: -229.04517620618034}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: fe8f9b3147aafb513fd0b86773602d2746e2fe5d9fb16791f9386c2e42e54117
  source: a table in memory
  notes: ['rho was converted to V with M = 0.04606844 kg/mol (chemicals 1.5.2, formula).']
checks:
- {T: 290.0, V: 5.7488690618707305e-05}
- {T: 331.7391304347826, V: 6.118016437865779e-05}
- {T: 370.0, V: 6.540170358686567e-05}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
