format: 1
name: density
version: 1
model: dippr-105
equation: rho/(kg/m3) = A/B^(1 + (1 - (T/K)/C)^D)
origin: fitted
compound: {name: ethanol, cas: 64-17-5}
units: {rho: kg/m3, T: K}
constants: {}
compound_constants:
  Tb: {value: 351.570441659, source: 'chemicals 1.5.2, HEOS'}
  Tc: {value: 514.71, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 6268000.0, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000168634064081, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.24698893835371977, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.646, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 159.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.000718458094809, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.04606844, source: 'chemicals 1.5.2, formula'}
parameters:
  A: {value: 61.416051249514936, stderr: 19.6373884186894, low: 20.577866419713466, high: 102.2542360793164}
  B: {value: 0.2492460519140142, stderr: 0.0392942865253307, low: 0.16752910963724016, high: 0.33096299419078823}
  C: {value: 514.0, fixed: true}
  D: {value: 0.20994636566685534, stderr: 0.030503578635993938, low: 0.1465107012217029, high: 0.2733820301120078}
covariance:
  order: [A, B, D]
  matrix:
  - [385.62702390647655, 0.7716359642100769, 0.5989502315593384]
  - [0.7716359642100769, 0.0015440409535347858, 0.0011984637861329635]
  - [0.5989502315593384, 0.0011984637861329635, 0.0009304683096022657]
  factor:
  - [19.6373884186894, 0.0, 0.0]
  - [0.03929422526855411, 6.938356368289606e-05, 0.0]
  - [0.03050050336577863, -0.0004304178778049472, 4.841990146752255e-05]
scatter: {deviations: log, scale: 0.0002751744300456292, dof: 21}
range:
  T: [290.0, 370.0]
statistics: {'n': 24, dof: 21, aad_percent: 0.0196213950692109, max_percent: 0.053127368456939994, bias_percent: 3.312792816919282e-06, rms_percent: 0.02573997919159381,
  rss: 1.5901403059696744e-06, r_squared: 0.999931168101391, aicc: -386.6085480395057}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data: {file: v1.csv, sha256: e717f476cb6e5b4525bcff21a3f493e0dae83ef594f7c4c96dc97a02843003f6, source: a table in memory}
checks:
- {T: 370.0, rho: 713.7981121630633}
- {T: 328.2608695652174, rho: 756.7123638790448}
- {T: 290.0, rho: 791.5421413711115}
provenance: {created: '2026-12-20T04:30:36Z', fitlab: 0.1.0, numpy: 2.4.6}
