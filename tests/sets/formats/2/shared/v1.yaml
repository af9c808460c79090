format: 2
name: shared
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: fitted
compound: {name: ethanol, cas: 64-17-5}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 514.7109344315012, source: 'fitted; 514.71 before, chemicals 1.5.2, HEOS', stated: 514.71}
  Pc: {value: 6268000.0, source: 'chemicals 1.5.2, HEOS'}
compound_constants:
  Tb: {value: 351.570441659, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000168634064081, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.24698893835371977, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.646, source: 'chemicals 1.5.2, HEOS', stderr: 0.01}
  Ttriple: {value: 159.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.000718458094809, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.04606844, source: 'chemicals 1.5.2, formula'}
parameters:
  a: {value: -8.446862300127295, stderr: 0.2804234261183455, low: -9.006995006340333, high: -7.873985761750406}
  b: {value: 0.32216260068575836, stderr: 0.6537769790398884, low: -1.0479478321379736, high: 1.5871166656332165}
  c: {value: -3.4994282239162207, stderr: 0.5643174431296636, low: -4.593853234204899, high: -2.2751461653397653}
  d: {value: 0.0, fixed: true}
  Tc: {value: 514.7109344315012, stderr: 0.49996708428849335, low: 513.760397301455, high: 515.6720481656954}
covariance:
  order: [a, b, c, Tc]
  matrix:
  - [0.07863729791595117, -0.18156254104917322, 0.15333947950595206, 0.05410014363549701]
  - [-0.18156254104917322, 0.42742433832252263, -0.36660269105102794, -0.08461387646091091]
  - [0.15333947950595206, -0.36660269105102794, 0.31845417662040104, 0.04500763304290176]
  - [0.05410014363549701, -0.08461387646091091, 0.04500763304290176, 0.2499670853719374]
  factor:
  - [0.28042342611834553, 0.0, 0.0, 0.0]
  - [-0.6474585364082579, 0.09067404234178107, 0.0, 0.0]
  - [0.5468140862141777, -0.13855391001563971, 0.01585388777344066, 0.0]
  - [0.1929230534850731, 0.4444028340112831, 0.06864815316344314, 0.10267099393656112]
  shared:
  - [0.11174039778570433, 0.0, 0.0, 0.0]
  - [-0.17587715792022507, 0.004947698826027345, 0.0, 0.0]
  - [0.09406985665597761, -0.002458833658365034, 0.004408104787542326, 0.0]
  - [0.48409143053616405, 0.10887424221366712, -0.06112333121285287, 0.0]
scatter: {deviations: log, scale: 0.0018166133535804639, dof: 14.999636446844086, scale_dof: 15}
range:
  T: [293.15, 351.15]
statistics: {'n': 18, dof: 15, aad_percent: 0.12636176538762317, max_percent: 0.459316650109165, bias_percent: 0.00025159846814343863, rms_percent: 0.1659847312086724,
  rss: 4.950078932399542e-05, r_squared: null, aicc: null}
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: bootstrap
  shared: {T: 0.05, P: 0.2%, Tc: 0.5, omega: 0.01}
  seed: 0
  samples: 400
warnings:
- {code: indistinct-from-zero, message: 'The interval of b holds zero. For coefficients that mean something by themselves, hold b with --fix (fixed=), choose a simpler
    model, or widen the range.'}
data:
  file: v1.csv
  sha256: 024db69d22b1ae5b8dfc545e78070d217744e66fe035ef2cf174686192731ff3
  source: ethanol.csv
  units: {T: °C, P: kPa}
  notes: [Passed over the text on line 1.]
checks:
- {T: 293.15, P: 5882.146694027276}
- {T: 323.84999999999997, P: 30416.334464533407}
- {T: 351.15, P: 99622.1759721772}
provenance: {created: '2026-12-20T06:30:07Z', fitlab: 0.1.0, numpy: 2.4.6}
