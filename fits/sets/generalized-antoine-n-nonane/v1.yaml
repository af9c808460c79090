format: 1
name: generalized-antoine-n-nonane
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: n-Nonane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 594.63, source: ali_vapor_pressures.csv}
  Pc: {value: 2289000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.71861988763794, stderr: 0.2973856250912693, low: 6.015414626472046, high: 7.421825148803835}
  B: {value: 6.109382472215623, stderr: 0.44371787402995577, low: 5.060156426419198, high: 7.1586085180120484}
  C: {value: -0.0920800556212348, stderr: 0.02674619558866289, low: -0.155324758348031, high: -0.028835352894438587}
covariance:
  order: [A, B, C]
  matrix:
  - [0.08843821001092499, 0.1317686585327943, 0.007910966983268007]
  - [0.1317686585327943, 0.19688555173366365, 0.011851981290816833]
  - [0.007910966983268007, 0.011851981290816833, 0.0007153589784670102]
  factor:
  - [0.2973856250912693, 0.0, 0.0]
  - [0.4430902081845877, 0.023592777382121496, 0.0]
  - [0.026601712778955223, 0.002756048449481326, 0.0003347426430738386]
scatter: {deviations: log, scale: 0.012138077563534671, dof: 7}
range:
  T: [423.96999999999997, 594.63]
statistics: {'n': 10, dof: 7, aad_percent: 0.8797572489484896, max_percent: 1.8026863443801666, bias_percent: 0.005159818781070857, rms_percent: 1.01651274560183,
  rss: 0.0010313304885686866, r_squared: 0.9999018575032504, aicc: -75.79490666833983}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings: []
data:
  file: v1.csv
  sha256: a18e05fc988fffb4776130231546aa50b3452569afd60c3fbae08ace94b4ad9a
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 423.96999999999997, P: 101009.55164626996}
- {T: 515.0, P: 707175.9498496178}
- {T: 594.63, P: 2265389.844355382}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
