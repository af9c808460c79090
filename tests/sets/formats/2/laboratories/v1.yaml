format: 2
name: laboratories
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: fitted
compound: {name: toluene, cas: 108-88-3}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.75, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 4126300.0, source: 'chemicals 1.5.2, HEOS'}
compound_constants:
  Tb: {value: 383.745753146, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000315556958031, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.2646464721480892, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.2657, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 178.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.0393934210145, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.09213842, source: 'chemicals 1.5.2, formula'}
parameters:
  a: {value: -7.532539804793193, stderr: 0.11659955067953141, low: -7.773701314772929, high: -7.291378294813457}
  b: {value: 2.1826942256408417, stderr: 0.3205006827209699, low: 1.519763499757943, high: 2.8456249515237406}
  c: {value: -2.6747498501817972, stderr: 0.39845885558693184, low: -3.4989720431918547, high: -1.8505276571717397}
  d: {value: -2.746551935693862, stderr: 0.520152154873639, low: -3.8225059573437523, high: -1.6705979140439717}
covariance:
  order: [a, b, c, d]
  matrix:
  - [0.013595455218668616, -0.037073847859080494, 0.04399918080122815, -0.046959253920676465]
  - [-0.037073847859080494, 0.10272068762460779, -0.1250667176040487, 0.1404374534459022]
  - [0.04399918080122815, -0.1250667176040487, 0.1587694595956474, -0.19299259305118524]
  - [-0.046959253920676465, 0.1404374534459022, -0.19299259305118524, 0.27055826421969015]
  factor:
  - [0.11659955067953141, 0.0, 0.0, 0.0]
  - [-0.31795875406909824, 0.040285460596032246, 0.0, 0.0]
  - [0.37735291898472156, -0.12620070775186787, 0.021156925397732326, 0.0]
  - [-0.4027395787290969, 0.3073783592312858, -0.10522658196478356, 0.052962313668220656]
  shared:
  - [0.005885746483167336, 0.0, 0.0, 0.0]
  - [-0.011483853342867827, 0.0, 0.0, 0.0]
  - [0.007010930719070976, 0.0, 0.0, 0.0]
  - [0.007308465118663201, 0.0, 0.0, 0.0]
scatter:
  deviations: log
  scale: 1.0
  dof: 23.02004128997318
  scale_dof: 1.6472244188535337
  of: laboratory
  stated:
    along: T
    at: [276.425, 286.82, 295.075, 301.08, 306.985, 310.35, 317.6, 320.53, 323.145, 324.885, 329.845, 334.135, 340.135, 343.07, 346.775, 351.17, 353.18499999999995,
      356.305, 361.49, 365.615, 370.56, 374.645, 380.34000000000003, 383.27, 386.1, 392.36, 400.54499999999996, 412.595, 437.745, 467.83000000000004, 497.575, 520.07]
    sigma: [0.01427452310606436, 0.011504018077921235, 0.009913731023964006, 0.008986596301993655, 0.008243989316835582, 0.00787062739735059, 0.007204051996602039,
      0.006974471229536826, 0.006786996149256719, 0.0066722185080911834, 0.006372450540999907, 0.006146522969320882, 0.005879415977134046, 0.005762510884173585, 0.0056323241265576205,
      0.005493266607975097, 0.005435705440592279, 0.005353899489509354, 0.0052318788146568235, 0.005146902291364499, 0.005057292477411663, 0.004991193034278374, 0.004911622838503309,
      0.004874321882948106, 0.00484210943734678, 0.004777207611153964, 0.004707020597115396, 0.004626722973370705, 0.004517628135558937, 0.00444250500259835, 0.004400398495835369,
      0.00437967688429965]
range:
  T: [273.24, 520.07]
statistics: {'n': 61, dof: 32, aad_percent: 0.7569058476057966, max_percent: 4.945162565158412, bias_percent: -0.4148775366774972, rms_percent: 1.614312482405803,
  rss: 31.74976636878926, r_squared: null, aicc: null}
labs:
  count: 7
  typical: true
  spread_percent: 0.3257483692008508
  expected_percent: 0.4075527301409461
  table:
  - {name: Ours, 'n': 15, T_low: 323.05, T_high: 393.06, bias_percent: 0.03920976444686606, scatter_percent: 0.05388652496371968, share: 0.1854127805204451, discordant: false}
  - {name: Ebulliometer A, 'n': 10, T_low: 310.19, T_high: 384.09, bias_percent: -0.2922856903111063, scatter_percent: 0.06652041727879614, share: 0.15762222632296805,
    discordant: false}
  - {name: Ebulliometer B, 'n': 8, T_low: 345.18, T_high: 410.13, bias_percent: 0.04221236070659932, scatter_percent: 0.05084947489293583, share: 0.15587508759303506,
    discordant: false}
  - {name: Static cell C, 'n': 9, T_low: 273.24, T_high: 323.29, bias_percent: -0.8144199746786825, scatter_percent: 0.28752428916406025, share: 0.11849394339882899,
    discordant: false}
  - {name: Static cell D, 'n': 7, T_low: 288.13, T_high: 353.34, bias_percent: 4.852417318283531, scatter_percent: 0.08845379871111474, share: 0.00429834724939822,
    discordant: true}
  - {name: Autoclave E, 'n': 9, T_low: 400.25, T_high: 520.07, bias_percent: 0.18336003182655516, scatter_percent: 0.06222219810024782, share: 0.29319642463233564,
    discordant: false}
  - {name: Mixture study F, 'n': 3, T_low: 303.03, T_high: 343.09, bias_percent: 0.22647282757916776, scatter_percent: 0.09344898373274273, share: 0.08510119028298899,
    discordant: false}
fit: {weights: relative, loss: linear, level: 0.95, intervals: covariance, labs: source}
warnings:
- code: discordant-laboratory
  message: In P, Static cell D (+4.9 %) lies far from the curve, with 0.43 % of the weight left; check the units and the compound there, and see fit.labs.
  lines: [45, 46, 47, 48, 49, 50, 51]
data:
  file: v1.csv
  sha256: 210dd3306697c6c066e1c23e19fcbec08dd50e6030857d1c0d73108c24d0181d
  source: toluene.csv
  units: {T: K, P: kPa}
  notes: [Passed over the text on line 1., 'auto chose wagner-25, of 4 terms: antoine would raise chi-square by 39.4; a term must gain 3.8, and ending at the critical
      point is worth one.']
checks:
- {T: 273.24, P: 915.1366415134906}
- {T: 351.17, P: 36297.841146933155}
- {T: 520.07, P: 1597226.3963067287}
provenance: {created: '2026-12-20T06:30:07Z', fitlab: 0.1.0, numpy: 2.4.6}
