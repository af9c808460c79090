format: 3
name: auto-clustered
version: 1
model: clarke-glew-5
equation: R*ln(P/100000 Pa) = -dG/298.15 + dH*(1/298.15 - 1/T) + dCp*(1/x - 1 + ln(x)) + (298.15/2)*dCp_dT*(x - 1/x - 2*ln(x)) + (298.15^2/12)*d2Cp_dT2*(x^2 - 6*x
  + 3 + 2/x + 6*ln(x)); x = T/298.15, T in K, dG and dH in J/mol, dCp and R = 8.314462618 in J/(mol K), dCp_dT in J/(mol K^2), d2Cp_dT2 in J/(mol K^3)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  dG: {value: 8115.279741561616, stderr: 6.16490075763827, low: 8085.634096357893, high: 8144.925386765339}
  dH: {value: 38245.64380779091, stderr: 22.573349658901858, low: 38146.341269716664, high: 38344.94634586516}
  dCp: {value: -49.28039231760188, stderr: 2.8277884590194304, low: -58.80769051802801, high: -39.75309411717575}
  dCp_dT: {value: 0.20281741716480617, stderr: 0.09243482344641474, low: -0.07406447191494009, high: 0.4796993062445524}
  d2Cp_dT2: {value: 0.0003577430009250312, stderr: 0.0010670784205863203, low: -0.0028454343687886016, high: 0.003560920370638664}
covariance:
  order: [dG, dH, dCp, dCp_dT, d2Cp_dT2]
  matrix:
  - [38.006001351528916, -27.477419646169807, 16.549869841045254, -0.510991693017347, 0.005484287579247918]
  - [-27.477419646169807, 509.5561148230446, -18.84573528417679, 0.18483859927444457, 0.00015975656614870872]
  - [16.549869841045254, -18.84573528417679, 7.996387568963484, -0.25225892360723695, 0.0027645963823647204]
  - [-0.510991693017347, 0.18483859927444457, -0.25225892360723695, 0.008544196585569864, -9.751934236711332e-05]
  - [0.005484287579247918, 0.00015975656614870872, 0.0027645963823647204, -9.751934236711332e-05, 1.1386563556809956e-06]
  factor:
  - [6.164900757638269, 0.0, 0.0, 0.0, 0.0]
  - [-4.457074124368578, 22.128953998617476, 0.0, 0.0, 0.0]
  - [2.684531429081008, -0.3109310867560886, 0.8324664765192886, 0.0, 0.0]
  - [-0.08288725368112893, -0.008341832802364817, -0.03884747564133707, 0.009756394034844872, 0.0]
  - [0.0008895986804739592, 0.00018639669214456884, 0.0005218195611142648, -0.00020055443916460795, 3.013155726881747e-06]
scatter: {deviations: log, scale: 0.0029923639658088145, dof: 2.082909560373175, scale_dof: 24.72776595256607}
range:
  T: [273.24, 520.07]
statistics: {'n': 54, dof: 49, aad_percent: 0.18225329941966265, max_percent: 0.7844400930626882, bias_percent: 0.0003547141862584272, rms_percent: 0.2608528113159143,
  rss: 0.0003671191806546184, r_squared: 0.9999976397283852, aicc: -629.2237733817923}
prior:
  source: a general correlation of the vapor pressures of organic liquids
  sets: [recommended-vapor-pressure-tb@1]
  share: {slope: 0.09646738144178109, curvature: 0.13476621508677875}
  order: [dG, dH, dCp, dCp_dT, d2Cp_dT2]
  rows:
  - about: the entropy of vaporization
    row: [-0.0008853855967153618, 0.0006253418278798681, 0.04437653954167582, 1.7799046551768063, 49.1751566668817]
    target: 15.366122121933964
    dof: 4.0
    scale: 0.9161114082287238
  - about: the change in heat capacity on vaporization
    row: [-0.0003597497262382657, 0.0004825304242011664, 0.13182157718998996, 9.628886554203126, 389.29532260778865]
    target: 11.109362263279705
    dof: 4.0
    scale: 0.8949760413794652
  - about: the slope of the change in heat capacity
    row: [0.0002591327580426021, -5.9610497360128194e-05, 0.03669652915493134, 9.432289337047846, 668.6168234722726]
    target: 0.13045906380089733
    dof: 4.0
    scale: 0.8951261020670628
  - about: the curvature of the change in heat capacity
    row: [8.523781058139026e-05, 9.599357647843044e-05, 0.05543331887617769, 8.896001106452479, 1241.4221301312027]
    target: 4.290474459100619
    dof: 4.0
    scale: 0.9291811347232476
  - about: the level of the pressure
    row: [-1.3446515181701164e-05, 2.194428730216577e-06, 6.0014175526605544e-05, 0.0011284825298954963, 0.016112287349193923]
    target: -0.0278750736830111
    dof: 4.0
    scale: 0.8944271912365379
  - about: the change in heat capacity at room temperature
    row: [0.0, 2.156680475881906e-05, 0.016589646068786476, -5.679214312416962e-06, 0.0013824685146005438]
    target: 0.0
    dof: 8.0
    scale: 0.9428564281222773
estimation:
  method: reml
  linearised_at: {dG: 8115.279741561616, dH: 38245.64380779091, dCp: -49.28039231760188, dCp_dT: 0.20281741716480617, d2Cp_dT2: 0.0003577430009250312}
  series:
    P:
      scatter: [0.00273206]
  dof: 36.79289409479446
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  cluster: source
  exclude: [Static cell D]
warnings:
- {code: uneven-scatter, message: 'The relative scatter grows as the vapor pressure falls, so the least precise data points have too much weight and the bands are
    wrong. Give each data point a u_P in proportion to the square root of P.'}
- code: outliers
  message: The deviation in lines 12, 25, 31, 37, 42, 53, 55, 57 and 60 is too large for the scatter of the other data points, and it distorts the curve. Check for
    mistakes there, or leave out the outliers with --exclude.
  lines: [12, 25, 31, 37, 42, 53, 55, 57, 60]
- {code: few-clusters, message: 'With 6 groups by source, some standard errors have only 1.8 degrees of freedom, so they are rough estimates. Add more groups.'}
data:
  file: v1.csv
  sha256: 0d2d5e4928b1de19a5981e7c859b91d7dc527d6a6abc081fdac7cd9204aba523
  source: toluene.csv
  units: {T: K, P: kPa}
  notes: [Skipped the text on line 1., 'Clarke and Glew''s equation was used, because no measured critical temperature and pressure are known.', 'Excluded as requested:
      Static cell D (7 of 61 data points).']
  left_out: {excluded as asked: 7}
checks:
- {T: 273.24, P: 905.7149961877345}
- {T: 358.05, P: 45908.98161401464}
- {T: 520.07, P: 1600389.666882663}
provenance: {created: '2026-12-21T06:22:43Z', fitlab: 0.2.0, numpy: 2.4.6}
