format: 1
name: kistiakowsky-2-nonpolar
version: 1
model: kistiakowsky-2
equation: Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 0.5283217490910254, stderr: 1.1977972738864502, low: -1.9626340448603088, high: 3.0192775430423593}
  b: {value: 0.6161837186592346, stderr: 0.159810681770242, low: 0.28383921231446996, high: 0.9485282250039992}
  c: {value: 1.3033154472147828, stderr: 0.14896764314407626, low: 0.9935202741159094, high: 1.6131106203136563}
covariance:
  order: [a, b, c]
  matrix:
  - [1.434718309329812, -0.14238950260952432, -0.1574621895442075]
  - [-0.14238950260952432, 0.025539454007869552, 0.00817076539686602]
  - [-0.1574621895442075, 0.00817076539686602, 0.022191358703900852]
  factor:
  - [1.1977972738864502, 0.0, 0.0]
  - [-0.11887612846831595, 0.10680786529209349, 0.0]
  - [-0.13145979956465878, -0.06981383444196045, 0.005975644135247666]
scatter: {deviations: absolute, scale: 387.3823809637912, dof: 21}
range:
  Tb: [77.35, 398.82]
  Pc: [2490000.0, 6230000.0]
statistics: {'n': 24, dof: 21, aad_percent: 1.5061487816059325, max_percent: 3.7833807251303253, bias_percent: -0.05899780279667588, rms_percent: 1.781358633430838,
  rss: 3151367.2907046927, r_squared: 0.9980053401692955, aicc: 292.9522986815271}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'a cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: b2fbf669c8ef98d6d534c34170a4911dd03428503fb3528ce39e1d470b1a1cbd
  source: ajrash_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 77.35, Pc: 3397999.9999999995, Hvap: 5381.4267927171095}
- {Tb: 274.03, Pc: 4100000.0, Hvap: 23084.46194846556}
- {Tb: 398.82, Pc: 2490000.0, Hvap: 34199.678651851136}
provenance: {created: '2026-12-20T01:43:24Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted to the thesis''s rows as they stand, misprints included; see their notes.'}
