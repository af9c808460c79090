format: 1
name: generalized-antoine-propene
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Propene(Propylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 364.8, source: ali_vapor_pressures.csv}
  Pc: {value: 4610000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 6.008743965601539, stderr: 0.1870962837863086, low: 5.566331555577548, high: 6.45115637562553}
  B: {value: 5.942856190436535, stderr: 0.28660217962583096, low: 5.265149725933943, high: 6.6205626549391265}
  C: {value: -0.01276859741150951, stderr: 0.01812255097966017, low: -0.055621620958740514, high: 0.030084426135721497}
covariance:
  order: [A, B, C]
  matrix:
  - [0.03500501940664692, 0.05348830909160073, 0.003358726998569825]
  - [0.05348830909160073, 0.08214080936627707, 0.005181870394496388]
  - [0.003358726998569825, 0.005181870394496388, 0.00032842685401038177]
  factor:
  - [0.1870962837863086, 0.0, 0.0]
  - [0.2858865393216053, 0.020240948618909363, 0.0]
  - [0.017951863770880584, 0.00245414321243961, 0.00036690905543966534]
scatter: {deviations: log, scale: 0.012404806885054012, dof: 7}
range:
  T: [225.45, 364.79999999999995]
statistics: {'n': 10, dof: 7, aad_percent: 0.8109438382878398, max_percent: 2.3112462001373735, bias_percent: 0.005369080455271957, rms_percent: 1.033083268954038,
  rss: 0.001077154636988384, r_squared: 0.9999242879599555, aicc: -75.36017402875318}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: 58312d7e94990c7e1d426f0a14b6ce6bc37744497e226964cb1d75ded844981a
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 225.45, P: 102078.29031511408}
- {T: 300.0, P: 1217118.0360387652}
- {T: 364.79999999999995, P: 4559679.13766645}
provenance: {created: '2026-12-20T01:43:25Z', fitlab: 0.1.0, numpy: 2.4.6}
