format: 1
name: recommended-hvap-tb
version: 1
model: grouped-chen
equation: Hvap = exp(k)*R*Tb*(3.978*Tbr - 3.958 + 1.555*ln(Pc/bar))/(1.07 - Tbr); Tbr = Tb/Tc, k is the group's coefficient, or (nonpolar + other_polar)/2 if the
  group is unknown, at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  nonpolar: {value: 0.0016964483193688976, stderr: 0.0017123094667486848, low: -0.0016724382763264295, high: 0.005065334915064224}
  alcohol: {value: 0.034657092117955896, stderr: 0.0031705810426935037, low: 0.028419126269657778, high: 0.04089505796625401}
  other_polar: {value: -0.00297631302854368, stderr: 0.0017684656128722559, low: -0.006455684143314187, high: 0.0005030580862268271}
covariance:
  order: [nonpolar, alcohol, other_polar]
  matrix:
  - [2.9320037099171654e-06, 0.0, 0.0]
  - [0.0, 1.0052584148287424e-05, 0.0]
  - [0.0, 0.0, 3.1274706239116437e-06]
  factor:
  - [0.0017123094667486848, 0.0, 0.0]
  - [0.0, 0.0031705810426935037, 0.0]
  - [0.0, 0.0, 0.0017684656128722559]
scatter: {deviations: log, scale: 0.04109275247055762, dof: 318}
range:
  Tb: [111.67, 616.15]
  Tc: [190.56, 850.0]
  Pc: [1080000.0, 8100000.0]
statistics: {'n': 321, dof: 318, aad_percent: 2.356624813898279, max_percent: 65.7993728477916, bias_percent: 0.12500864289353666, rms_percent: 5.285074382654628,
  rss: 0.7525308737553529, r_squared: 0.9673163641552858, aicc: -1935.7705730866246}
fit: {weights: relative, loss: soft_l1, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'nonpolar and other_polar cannot be told from zero, which lies inside the interval; hold one with fixed=, or add data that
    depend on it.'}
- code: downweighted
  message: The robust loss gives lines 3, 4, 5, 10, 11, 12, 14, 21, 31, 34, 35, 41 and 41 more less than half weight; check there, and see fit.residuals for every
    point's weight.
  lines: [3, 4, 5, 10, 11, 12, 14, 21, 31, 34, 35, 41, 57, 61, 67, 70, 74, 80, 82, 84, 94, 100, 101, 102, 104, 109, 111, 115, 121, 131, 149, 176, 180, 190, 244, 245,
    246, 247, 262, 265, 266, 267, 273, 282, 289, 304, 305, 308, 311, 312, 314, 318, 320]
data:
  file: v1.csv
  sha256: fbdd3e16db47b036b3f7941ba941e6068cb11b6c81e2d4d9f52599a87e12c13b
  source: handbook_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 111.67, Tc: 190.56, Pc: 4600000.0, group: nonpolar, Hvap: 8314.304341932635}
- {Tb: 372.25, Tc: 547.0, Pc: 3370000.0000000005, group: other-polar, Hvap: 33426.999093413826}
- {Tb: 541.95, Tc: 737.0, Pc: 4300000.0, group: alcohol, Hvap: 67131.0981130292}
provenance: {created: '2026-12-20T01:53:56Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Per-compound AAD with each of 321 compounds left out in turn: mean 2.38 %, worst
    65.8 %. The 95 % prediction band holds 95 % of the rows.'}
