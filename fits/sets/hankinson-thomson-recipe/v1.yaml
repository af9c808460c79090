format: 1
name: hankinson-thomson-recipe
version: 1
model: hankinson-thomson
equation: V = Vc*V0*(1 - omega*Vd); V0 = 1 + a*tau^(1/3) + b*tau^(2/3) + c*tau + d*tau^(4/3), Vd = (e + f*Tr + g*Tr^2 + h*Tr^3)/(Tr - 1.00001), Tr = T/Tc, tau = 1
  - Tr
origin: fitted
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a: {value: -1.22916, fixed: true}
  b: {value: 0.08728, fixed: true}
  c: {value: 1.283902, fixed: true}
  d: {value: -0.902008, fixed: true}
  e: {value: 11.970699994754602, stderr: 6.1970070245839395, low: -0.3506101946365501, high: 24.292010184145752}
  f: {value: -43.17713039152275, stderr: 22.406421865259738, low: -87.72709990761459, high: 1.37283912456909}
  g: {value: 49.653725979585495, stderr: 26.573170038934414, low: -3.1808552087630346, high: 102.48830716793402}
  h: {value: -18.44685837811031, stderr: 10.364208712885514, low: -39.053681948336376, high: 2.1599651921157594}
covariance:
  order: [e, f, g, h]
  matrix:
  - [38.40289606274269, -138.44234815476563, 163.06659634576405, -63.028093294438214]
  - [-138.44234815476563, 502.04774080398954, -594.2098251699972, 230.6081665754162]
  - [163.06659634576405, -594.2098251699972, 706.1333659181216, -274.9949084346025]
  - [-63.028093294438214, 230.6081665754162, -274.9949084346025, 107.416822244252]
  factor:
  - [6.1970070245839395, 0.0, 0.0, 0.0]
  - [-22.340195453314095, 1.72145517272852, 0.0, 0.0]
  - [26.313766581007254, -3.6917235709005563, 0.30038527667762094, 0.0]
  - [-10.170731297286185, 1.970450084696414, -0.30062091494883303, 0.0008073849747647702]
scatter:
  deviations: absolute
  scale: 1.0000000000000124
  dof: 85
  stated:
    along: T
    at: [95.23333333333333, 108.89999999999999, 120.0, 135.0, 147.5, 160.0, 175.0, 289.38333333333327, 311.3466666666667, 321.525, 330.76666666666665, 347.05, 363.3,
      372.775, 382.23333333333335, 391.43333333333334, 400.56666666666666, 411.43333333333334, 419.575, 426.8, 433.78333333333336, 440.9333333333334, 452.5, 461.0,
      464.0, 467.0, 477.3833333333334, 495.5, 498.5166666666667, 502.0166666666667, 505.34999999999997, 508.1]
    sigma: [7.713789486265699e-07, 8.103360905021241e-07, 8.450705653551321e-07, 8.99174644345053e-07, 9.54998164896694e-07, 1.0325719308675018e-06, 1.18955453723288e-06,
      8.051566439729129e-05, 7.008808555286839e-05, 7.464654502697406e-05, 7.903053810740386e-05, 7.42983110582686e-05, 8.338080179884596e-05, 8.147060153921989e-05,
      8.63406329027949e-05, 8.795890889951135e-05, 8.97255463631477e-05, 9.20725645610346e-05, 9.096840597031401e-05, 9.610442782725453e-05, 0.00010356993317494155,
      0.00010060356310670073, 9.794267795299504e-05, 0.00010746122207305568, 0.00011287946712414647, 0.00012142484262065232, 0.00013514569137145372, 0.0001356799235064759,
      0.00013933371464510205, 0.00014440318581516152, 0.00015053205141248897, 0.00015716358595591003]
range:
  T: [90.7, 508.65]
  Tc: [190.56, 513.92]
  Vc: [9.859999999999998e-05, 0.00031099999999999997]
  omega: [0.011, 0.649]
  Tr: [0.4759655751469354, 0.9995741962955078]
statistics: {'n': 89, dof: 85, aad_percent: 31.164164875367447, max_percent: 76.5245997643309, bias_percent: -27.6527508462632, rms_percent: 40.41670609503022, rss: 85.00000000000213,
  r_squared: 0.8142989211205744, aicc: 6.630216487745014}
fit: {weights: uncertainty, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: ill-determined, message: 'The data hardly tell the coefficients apart (condition number 4.6e+04), so trust the curve only inside their range; widen the range,
    hold a coefficient with fixed=, or choose a simpler model.'}
- {code: indistinct-from-zero, message: 'e, f, g and h cannot be told from zero, which lies inside the interval; hold one with fixed=, or add data that depend on
    it.'}
- code: outliers
  message: The scatter of the other points does not explain lines 373, 374 and 375; check for a misreading, or fit with loss='huber'.
  lines: [373, 374, 375]
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
- {code: clustered-residuals, message: 'The points of each compound deviate together, so these intervals are too narrow; fit with cluster=''compound''.'}
data:
  file: v1.csv
  sha256: 5b23fd889947f2c865501db6a73bf6c35d1352ae7519477f67200a56bcf38276
  source: al_rubaiee_volumes.csv
  units: {T: K, V: cm3/mol}
checks:
- {T: 427.05, Tc: 513.92, Vc: 0.000167, omega: 0.649, V: 1.6616489982792904e-05}
- {T: 329.15, Tc: 513.92, Vc: 0.000167, omega: 0.649, V: 4.748240256611911e-05}
- {T: 469.5, Tc: 469.7, Vc: 0.00031099999999999997, omega: 0.252, V: 0.0002988776999989857}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6, note: 'e to h by the thesis''s recipe, from all 89 points of its three compounds; it used
    25 and does not say which. The recipe divides by methane''s omega of 0.011, and methane''s rows from 145 K up have slipped by two lines. For use, prefer hankinson-thomson-joint.'}
