format: 1
name: generalized-antoine-ethyl-acetate
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: fitted
compound: {name: Ethyl acetate}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 523.25, source: ali_vapor_pressures.csv}
  Pc: {value: 3832000.0, source: ali_vapor_pressures.csv}
parameters:
  A: {value: 7.067466123570765, stderr: 0.4273124917711479, low: 6.057032642520166, high: 8.077899604621363}
  B: {value: 6.934006727688163, stderr: 0.6811709376559808, low: 5.323293409026634, high: 8.544720046349692}
  C: {value: -0.020227574970366587, stderr: 0.03857654821320803, low: -0.11144661641805657, high: 0.07099146647732339}
covariance:
  order: [A, B, C]
  matrix:
  - [0.18259596562366734, 0.2905733316798532, 0.016375245827212042]
  - [0.2905733316798532, 0.463993846307128, 0.026233816983631173]
  - [0.016375245827212042, 0.026233816983631173, 0.0014881500720459635]
  factor:
  - [0.42731249177114794, 0.0, 0.0]
  - [0.6800019593985402, 0.03988961671004085, 0.0]
  - [0.03832147700466007, 0.004390554431477786, 0.0005809509544734929]
scatter: {deviations: log, scale: 0.020741590410484477, dof: 7}
range:
  T: [350.25, 523.2]
statistics: {'n': 10, dof: 7, aad_percent: 1.3784007512810237, max_percent: 3.810151452453636, bias_percent: 0.014997238838392324, rms_percent: 1.7251834485828133,
  rss: 0.003011495009294111, r_squared: 0.9997770581013558, aicc: -65.07903735691886}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'C cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
data:
  file: v1.csv
  sha256: e45dd65a0fd385f34668aabaa6e274a8fecf77b9c9e64b247763762212388977
  source: ali_vapor_pressures.csv
  units: {T: °C, P: mmHg}
checks:
- {T: 350.25, P: 103221.80852441254}
- {T: 450.0, P: 1166420.9162900574}
- {T: 523.2, P: 3792411.7501275106}
provenance: {created: '2026-12-20T01:43:26Z', fitlab: 0.1.0, numpy: 2.4.6}
