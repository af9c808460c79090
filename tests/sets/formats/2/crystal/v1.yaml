format: 2
name: crystal
version: 1
model: clarke-glew
equation: R*ln(P/100000 Pa) = -dG/298.15 + dH*(1/298.15 - 1/T) + dCp*(298.15/T - 1 + ln(T/298.15)); T in K, dG and dH in J/mol, dCp and R = 8.314462618 in J/(mol
  K)
origin: fitted
compound: {name: naphthalene, cas: 91-20-3}
phase: crystal
units: {P: Pa, T: K}
constants: {}
compound_constants:
  Tb: {value: 491.15, source: 'chemicals 1.5.2, CRC_ORG'}
  Tc: {value: 748.4, source: 'chemicals 1.5.2, IUPAC'}
  Pc: {value: 4050000.0, source: 'chemicals 1.5.2, IUPAC'}
  Vc: {value: 0.000407, source: 'chemicals 1.5.2, IUPAC'}
  Zc: {value: 0.265, source: 'chemicals 1.5.2, IUPAC'}
  omega: {value: 0.302, source: 'chemicals 1.5.2, PSRK (may be an estimate)'}
  Ttriple: {value: 353.39, source: 'chemicals 1.5.2, WEBBOOK'}
  M: {value: 0.12817052, source: 'chemicals 1.5.2, formula'}
parameters:
  dG: {value: 22594.15605501608, stderr: 3.9983363259462905, low: 22584.93587491451, high: 22603.37623511765}
  dH: {value: 72445.71920476668, stderr: 43.42759653321164, low: 72345.57498757911, high: 72545.86342195424}
  dCp: {value: -30.0, fixed: true}
covariance:
  order: [dG, dH]
  matrix:
  - [15.986693375381682, 155.89252992588868]
  - [155.89252992588868, 1885.9561406514158]
  factor:
  - [3.998336325946291, 0.0]
  - [38.98934887349513, 19.125553980794898]
scatter: {deviations: log, scale: 0.002246252394701937, dof: 8}
range:
  T: [303.15, 348.15]
statistics: {'n': 10, dof: 8, aad_percent: 0.15947798135400149, max_percent: 0.3680720757567313, bias_percent: 0.00020183628268277687, rms_percent: 0.200926574834971,
  rss: 4.03651985656335e-05, r_squared: 0.9999970611713214, aicc: -114.20127658870783}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- code: rows-left-out
  message: 'Left out lines 13, 14, 15, 16, 17, 18, 19, 20, 21 and 22: not crystal, by the phase column.'
  lines: [13, 14, 15, 16, 17, 18, 19, 20, 21, 22]
data:
  file: v1.csv
  sha256: 19c64346db83ab7e110dcdc8a728ff2d31bab56e2c84693e04592082c4d4e5ad
  source: naphthalene.csv
  units: {T: K, P: Pa}
  notes: [Passed over the text on line 1.]
checks:
- {T: 303.15, P: 17.81533279344682}
- {T: 328.15, P: 156.68074564761332}
- {T: 348.15, P: 702.3413268285273}
provenance: {created: '2026-12-20T06:30:08Z', fitlab: 0.1.0, numpy: 2.4.6}
