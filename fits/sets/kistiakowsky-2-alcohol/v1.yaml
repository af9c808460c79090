format: 1
name: kistiakowsky-2-alcohol
version: 1
model: kistiakowsky-2
equation: Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 32.81270513468481, stderr: 14.997724018485174, low: 0.8458130910536497, high: 64.77959717831598}
  b: {value: 0.2258365697692682, stderr: 0.8213301745323555, low: -1.5247872574922523, high: 1.9764603970307886}
  c: {value: -3.479954915972969, stderr: 2.0337182905790887, low: -7.814722842224372, high: 0.8548130102784341}
covariance:
  order: [a, b, c]
  matrix:
  - [224.9317257346471, -11.62722123832984, -30.401857948318163]
  - [-11.62722123832984, 0.6745832555973494, 1.5272681202908949]
  - [-30.401857948318163, 1.5272681202908949, 4.136010085435931]
  factor:
  - [14.997724018485176, 0.0, 0.0]
  - [-0.7752657152511218, 0.2711942594405636, 0.0]
  - [-2.0270981057423705, -0.16324660644729486, 0.015293809697469954]
scatter: {deviations: absolute, scale: 1308.4267675341255, dof: 15}
range:
  Tb: [337.69, 504.25]
  Pc: [2370000.0, 8097000.0]
statistics: {'n': 18, dof: 15, aad_percent: 2.2826273907278902, max_percent: 5.88962669679447, bias_percent: 0.09169624480263715, rms_percent: 2.8636194946671076,
  rss: 25679709.08999701, r_squared: 0.8773148091971082, aicc: 266.1520421869052}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'b and c cannot be told from zero, which lies inside the interval; hold one with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: f846da48540789c5e367037aa98a1773a48eceaaa8edadf3a74ce3371bb0e4f6
  source: ajrash_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 337.69, Pc: 8097000.0, Hvap: 38026.37591275263}
- {Tb: 390.88, Pc: 4423000.0, Hvap: 41917.974121221516}
- {Tb: 504.25, Pc: 2370000.0, Hvap: 49769.61154278543}
provenance: {created: '2026-12-20T01:43:24Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted to the thesis''s rows as they stand, misprints included; see their notes.'}
