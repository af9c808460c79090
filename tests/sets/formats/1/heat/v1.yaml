format: 1
name: heat
version: 1
model: watson
equation: Hvap/(J/mol) = A*(1 - T/Tc)^n
origin: fitted
compound: {name: ethanol, cas: 64-17-5}
units: {Hvap: J/mol, T: K, Tc: K}
constants:
  Tc: {value: 514.71, source: 'chemicals 1.5.2, HEOS'}
compound_constants:
  Tb: {value: 351.570441659, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 6268000.0, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000168634064081, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.24698893835371977, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.646, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 159.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.000718458094809, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.04606844, source: 'chemicals 1.5.2, formula'}
parameters:
  A: {value: 58180.03642086746, stderr: 241.67070310940218, low: 57678.84205838744, high: 58681.23078334748}
  'n': {value: 0.3639992364970063, stderr: 0.004035957055320132, low: 0.3556291738567606, high: 0.3723692991372519}
covariance:
  order: [A, 'n']
  matrix:
  - [58404.72874139282, 0.9674903033186298]
  - [0.9674903033186298, 1.628894935238835e-05]
  factor:
  - [241.67070310940218, 0.0]
  - [0.004003341285768741, 0.0005120624005410221]
scatter: {deviations: absolute, scale: 103.35504705230854, dof: 22}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 22, aad_percent: 0.20113758323883765, max_percent: 0.5606499236410212, bias_percent: 0.00042480481669780284, rms_percent: 0.24987314171649036,
  rss: 235009.84652606805, r_squared: 0.9973290832216903, aicc: 227.74389268827582}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data: {file: v1.csv, sha256: 41998b17058aa7cb9816951e9f733f54e2981a329f9fb207ae653dad90acb068, source: a table in memory}
checks:
- {T: 370.0, Hvap: 36659.54671946552}
- {T: 328.2608695652174, Hvap: 40202.17120794972}
- {T: 290.0, Hvap: 43028.48235916715}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
