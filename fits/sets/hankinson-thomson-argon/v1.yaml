format: 1
name: hankinson-thomson-argon
version: 1
model: hankinson-thomson
equation: V = Vc*V0*(1 - omega*Vd); V0 = 1 + a*tau^(1/3) + b*tau^(2/3) + c*tau + d*tau^(4/3), Vd = (e + f*Tr + g*Tr^2 + h*Tr^3)/(Tr - 1.00001), Tr = T/Tc, tau = 1
  - Tr
origin: fitted
compound: {name: argon}
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants:
  Tc: {value: 150.86, source: al_rubaiee_volumes.csv}
  Vc: {value: 7.456999999999999e-05, source: al_rubaiee_volumes.csv}
  omega: {value: 0.0, source: al_rubaiee_volumes.csv}
compound_constants:
  Pc: {value: 4898000.0, source: al_rubaiee_volumes.csv}
  Zc: {value: 0.291, source: al_rubaiee_volumes.csv}
  M: {value: 0.039939999999999996, source: al_rubaiee_volumes.csv}
parameters:
  a: {value: -1.2293889118964025, stderr: 0.011856329301747572, low: -1.2552216342918097, high: -1.2035561895009954}
  b: {value: 0.08910922389510913, stderr: 0.07229474298980126, low: -0.06840748964856479, high: 0.24662593743878303}
  c: {value: 1.2804123254248059, stderr: 0.14130498566995414, low: 0.9725352097511659, high: 1.5882894410984458}
  d: {value: -0.9000477217845322, stderr: 0.08832383913922312, low: -1.092488835666536, high: -0.7076066079025284}
  e: {value: -0.70748, fixed: true}
  f: {value: 1.77118, fixed: true}
  g: {value: -1.70029, fixed: true}
  h: {value: 0.636584, fixed: true}
covariance:
  order: [a, b, c, d]
  matrix:
  - [0.00014057254451147808, -0.0008383947201618952, 0.001573427722779912, -0.0009418964443234629]
  - [-0.0008383947201618952, 0.005226529863961419, -0.010108649231998267, 0.0061844292378813535]
  - [0.001573427722779912, -0.010108649231998267, 0.019967098975185945, -0.01240746483452091]
  - [-0.0009418964443234629, 0.0061844292378813535, -0.01240746483452091, 0.007801100560291362]
  factor:
  - [0.011856329301747574, 0.0, 0.0, 0.0]
  - [-0.07071284027496767, 0.015040747461756243, 0.0, 0.0]
  - [0.13270782910424014, -0.04816926227600046, 0.005954262457400781, 0.0]
  - [-0.07944250031792144, 0.03768591975215032, -0.008316752312700088, 0.0007699265757830852]
scatter: {deviations: absolute, scale: 4.683862287151389e-08, dof: 12}
range:
  T: [83.8, 150.0]
statistics: {'n': 16, dof: 12, aad_percent: 0.10168726597107394, max_percent: 0.21317328412293612, bias_percent: -0.000646273700200678, rms_percent: 0.11647069748134163,
  rss: 2.6326279109998844e-14, r_squared: 0.9999747252669547, aicc: -528.6527595381935}
fit: {weights: absolute, loss: linear, level: 0.95, intervals: covariance}
warnings:
- {code: indistinct-from-zero, message: 'b cannot be told from zero, which lies inside the interval; hold it with fixed=, or add data that depend on it.'}
- {code: systematic-residuals, message: 'The deviations follow a pattern rather than scatter, so the intervals are too narrow; try a more flexible model, a narrower
    range, or cluster= for pooled sources.'}
data:
  file: v1.csv
  sha256: 5dd4a72e5e12499ebfd3b275b8bf582f4aa73abe80d96343f9826c09d3051c49
  source: al_rubaiee_volumes.csv
  units: {T: K, V: cm3/mol}
checks:
- {T: 83.8, V: 2.8148408391198828e-05}
- {T: 115.0, V: 3.3143953357843723e-05}
- {T: 150.0, V: 5.888123181379779e-05}
provenance: {created: '2026-12-20T02:17:04Z', fitlab: 0.1.0, numpy: 2.4.6, note: a to d from all 16 argon points; the thesis used 8 and does not say which.}
