format: 1
name: kistiakowsky-1-nonpolar
version: 1
model: kistiakowsky-1
equation: Hvap/(J/mol) = (A + 8.314*ln(Tb/K))*(Tb/K), at the normal boiling point
origin: fitted
units: {Hvap: J/mol, Tb: K}
constants: {}
parameters:
  A: {value: 37.6767444886543, stderr: 0.39303392465539283, low: 36.86369186926306, high: 38.48979710804554}
covariance:
  order: [A]
  matrix:
  - [0.15447566593002102]
  factor:
  - [0.39303392465539283]
scatter:
  deviations: absolute
  scale: 1.0000000000000016
  dof: 23
  stated:
    along: Tb
    at: [77.35, 87.27, 111.66, 169.42, 184.55, 231.02, 232.14, 238.77, 240.34, 243.45, 261.34, 268.62, 274.03, 276.87, 281.21, 300.81, 311.5, 330.45, 344.98, 353.24,
      356.66, 376.59, 383.79, 398.82]
    sigma: [148.93472811632316, 168.03534224578567, 214.99743686449443, 326.21230300539713, 355.34459048309554, 444.8209552609306, 446.9774762110311, 459.74331004957315,
      462.766290309982, 468.7544868767792, 503.20105812436833, 517.2184443000224, 527.6352106750618, 533.1035316556741, 541.460050337314, 579.1991669640746, 599.7823892467313,
      636.26995353638, 664.2469619336673, 680.1513039406593, 686.7363946990023, 725.1109148199888, 738.9742637849214, 767.9140047492178]
range:
  Tb: [77.35, 398.82]
statistics: {'n': 24, dof: 23, aad_percent: 1.9330293455006966, max_percent: 4.554661179507824, bias_percent: 0.09419522318545871, rms_percent: 2.275307725391204,
  rss: 23.000000000000068, r_squared: 0.9982939761890537, aicc: 3.549997825377539}
fit: {weights: uncertainty, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: 7d8d5e9af78d1bf0a84269231f98a0e76d656766c339e553fe3b13d6c11cc9f2
  source: ajrash_hvap_at_tb.csv
  units: {Hvap: J/mol, Tb: K, Tc: K, Pc: bar}
checks:
- {Tb: 77.35, Hvap: 5710.6613963573955}
- {Tb: 274.03, Hvap: 23113.115651255965}
- {Tb: 398.82, Hvap: 34882.878316826085}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'Fitted to the thesis''s rows as they stand, misprints included; see their notes.'}
