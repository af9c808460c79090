format: 1
name: kemme-density-alkylbenzenes
version: 1
model: kemme-density
equation: ln((T/K)*(rho/M)/(mol/cm3)) = C + D*ln(P/mmHg) + E*x + F*x*ln(P/mmHg); x = N^y
origin: fitted
units: {rho: kg/m3, T: K, P: Pa, M: kg/mol}
constants: {}
parameters:
  C: {value: 1.6029750203401, stderr: 0.025821727463398763, low: 1.5489295236328309, high: 1.6570205170473693}
  D: {value: 0.08227215986922436, stderr: 0.006140577337018616, low: 0.06941978379488987, high: 0.09512453594355884}
  E: {value: -0.15922061372872826, stderr: 0.0046065932636514375, low: -0.16886232423842598, high: -0.14957890321903053}
  F: {value: -0.008077996764101831, stderr: 0.001145062354740537, low: -0.010474639816371194, high: -0.005681353711832467}
  'y': {value: 0.78, fixed: true}
covariance:
  order: [C, D, E, F]
  matrix:
  - [0.000666761609194042, -0.00011635517596384409, -0.00011852071908697938, 2.0201860305652704e-05]
  - [-0.00011635517596384409, 3.7706690031906635e-05, 2.053677091519457e-05, -6.98739825882759e-06]
  - [-0.00011852071908697938, 2.053677091519457e-05, 2.1220701496718803e-05, -3.5915436753703613e-06]
  - [2.0201860305652704e-05, -6.98739825882759e-06, -3.5915436753703613e-06, 1.3111677962439433e-06]
  factor:
  - [0.025821727463398763, 0.0, 0.0, 0.0]
  - [-0.004506095733864931, 0.0041715454293524004, 0.0, 0.0]
  - [-0.004589960886814316, -3.5006751804447604e-05, 0.00038953187489810647, 0.0]
  - [0.0007823589778913131, -0.0008299115675070249, -7.598627370945708e-05, 6.749149785408133e-05]
scatter: {deviations: log, scale: 0.006435302395405837, dof: 19}
range:
  T: [273.16, 403.16]
  P: [21.75397039422029, 99963.00111104267]
  'N': [7.0, 10.0]
  M: [0.092141, 0.134222]
statistics: {'n': 23, dof: 19, aad_percent: 0.3783252341453863, max_percent: 2.2992743668456384, bias_percent: 0.0017017241896935664, rms_percent: 0.5803967634407076,
  rss: 0.000786849221486006, r_squared: 0.9824022826610649, aicc: -222.97885523111063}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- code: outliers
  message: The scatter of the other points does not explain line 135; check for a misreading, or fit with loss='huber'.
  lines: [135]
- code: influential-points
  message: The fit hangs on line 135, where an error would move the whole curve; check there, or add points nearby.
  lines: [135]
data:
  file: v1.csv
  sha256: 47bd60282b933e7367f808681e8869b75248bb955456033a65c804a47e7e4658
  source: vasta_densities.csv
  units: {T: °C, rho: g/cm3, M: g/mol}
checks:
- {T: 403.16, P: 45649.14679013531, 'N': 9.0, M: 0.120195, rho: 761.4996136981638}
- {T: 323.16, P: 1637.290946558119, 'N': 9.0, M: 0.120195, rho: 838.7271367331687}
- {T: 273.16, P: 256.78443135743566, 'N': 8.0, M: 0.10616800000000001, rho: 885.963575734637}
provenance: {created: '2026-12-20T01:43:34Z', fitlab: 0.1.0, numpy: 2.4.6}
