format: 1
name: kistiakowsky-2-other-polar
version: 1
model: kistiakowsky-2
equation: Hvap/(J/mol) = 8.314*(Tb/K)*(a + b*ln(Pc/bar) + c*ln(Tb/K)), at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K, Pc: Pa}
constants: {}
parameters:
  a: {value: 5.181228175729844, stderr: 4.891168855386666, low: -5.475713278455396, high: 15.838169629915084}
  b: {value: 0.059340957872887505, stderr: 0.5334964961054084, low: -1.1030480524240889, high: 1.2217299681698637}
  c: {value: 0.9350329706609647, stderr: 0.6987177472574524, low: -0.5873422213797564, high: 2.457408162701686}
covariance:
  order: [a, b, c]
  matrix:
  - [23.923532771904508, -1.48797186050683, -3.1287314018243317]
  - [-1.48797186050683, 0.284618511356748, 0.07160390629807618]
  - [-3.1287314018243317, 0.07160390629807618, 0.4882064903325291]
  factor:
  - [4.891168855386666, 0.0, 0.0]
  - [-0.3042160073594924, 0.43825920666084955, 0.0]
  - [-0.6396694725389915, -0.28064164950371034, 0.016423178683008424]
scatter: {deviations: absolute, scale: 1063.57222428518, dof: 12}
range:
  Tb: [248.31, 457.17]
  Pc: [3090000.0, 5630000.0]
statistics: {'n': 15, dof: 12, aad_percent: 2.412247166272062, max_percent: 7.458030012277339, bias_percent: 0.1178931220411601, rms_percent: 3.0872647997828095,
  rss: 13574230.5152511, r_squared: 0.9605566789979725, aicc: 217.73450305674095}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'a, b and c cannot be told from zero, which lies inside the interval; hold one with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 0f54e73bcfd51f3995cb2cc19941bd78a34d4fd638a0d853ec591a2ed15d62b3
  source: ajrash_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 248.31, Pc: 5400000.0, Hvap: 21830.197554438193}
- {Tb: 340.81, Pc: 4020000.0000000005, Hvap: 30751.650691569153}
- {Tb: 457.17, Pc: 5310000.0, Hvap: 42357.621054292256}
provenance: {created: '2026-12-20T01:43:24Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted to the thesis''s rows as they stand, misprints included; see their notes.'}
