format: 1
name: kistiakowsky-1-other-polar
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 42.55161817772106, stderr: 1.295559197057274, low: 39.805155370424515, high: 45.298080985017606}
covariance:
  order: [A]
  matrix:
  - [1.6784736330796883]
  factor:
  - [1.295559197057274]
scatter:
  deviations: absolute
  scale: 0.9999999999999998
  dof: 16
  stated:
    along: Tb
    at: [248.31, 285.42, 289.75, 307.59, 327.47, 329.22, 330.09, 340.81, 347.65, 350.21, 352.6, 365.25, 367.55, 373.15, 399.12, 404.91, 457.17]
    sigma: [1326.404334097721, 1524.6358384204082, 1547.7655181217617, 1643.0619351823043, 1749.2554761668105, 1758.6034991407987, 1763.250801990724, 1820.514119865669,
      1857.0515353754286, 1870.7263575545198, 1883.4930860732811, 1951.0659378566816, 1963.351910908209, 1993.265584424971, 2131.990245358956, 2162.918847084323,
      2442.077521724679]
range:
  Tb: [248.31, 457.17]
statistics: {'n': 17, dof: 16, aad_percent: 3.5951537603116104, max_percent: 15.764127924077265, bias_percent: 0.29420870691868534, rms_percent: 5.136209231018565,
  rss: 15.999999999999993, r_squared: 0.8861461094902331, aicc: 3.8265242862634565}
fit: {weights: uncertainty, loss: linear, level: 0.95, intervals: covariance}
warnings:
- code: outliers
  message: The scatter of the other points does not explain line 60; check for a misreading, or fit with loss='huber'.
  lines: [60]
data:
  file: v1.csv
  sha256: c1c3062acf2f11b6d4e835e1b84dae41310062c36aabdff06a05a9cb46a3c981
  source: ajrash_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 248.31, Hvap: 21950.76559603398}
- {Tb: 347.65, Hvap: 31705.145872353485}
- {Tb: 457.17, Hvap: 42734.11572450541}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted to the thesis''s rows as they stand, misprints included; see their notes.'}
