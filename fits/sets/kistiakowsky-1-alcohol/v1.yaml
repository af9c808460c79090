format: 1
name: kistiakowsky-1-alcohol
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 56.626198117088514, stderr: 1.3437696815235678, low: 53.77753364829385, high: 59.47486258588318}
covariance:
  order: [A]
  matrix:
  - [1.805716956981951]
  factor:
  - [1.3437696815235678]
scatter:
  deviations: absolute
  scale: 1.0
  dof: 16
  stated:
    along: Tb
    at: [337.69, 351.8, 355.39, 355.49, 370.93, 372.66, 381.04, 390.88, 392.3, 403.69, 411.16, 413.02, 430.44, 449.81, 453.03, 468.33, 504.25]
    sigma: [1870.9729083540433, 1949.1494244986598, 1969.0398350556527, 1969.5938854889953, 2055.139272397066, 2064.7243448938902, 2111.1537712079858, 2165.6723338488805,
      2173.539850002343, 2236.6461943600452, 2278.0337617307246, 2288.3390997908937, 2384.8546852791446, 2492.174254217573, 2510.0146781711987, 2594.78439447259,
      2793.7993101291904]
range:
  Tb: [337.69, 504.25]
statistics: {'n': 17, dof: 16, aad_percent: 4.379426026402021, max_percent: 9.724820448744008, bias_percent: 0.2264498934483061, rms_percent: 5.21687262327399, rss: 16.0,
  r_squared: 0.5928196190591843, aicc: 3.8265242862634645}
fit: {weights: uncertainty, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 4e6020a4cf3ee8ca593ce38128cde7e4717666e98a94d509cc823bacf0a0210f
  source: ajrash_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 337.69, Hvap: 35468.044323694616}
- {Tb: 392.3, Hvap: 41692.714003703535}
- {Tb: 504.25, Hvap: 54642.960583474516}
provenance: {created: '2026-12-20T01:43:24Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted to the thesis''s rows as they stand, misprints included; see their notes.'}
