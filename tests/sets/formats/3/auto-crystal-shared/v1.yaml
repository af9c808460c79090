format: 3
name: auto-crystal-shared
version: 1
model: clarke-glew-4
equation: R*ln(P/100000 Pa) = -dG/298.15 + dH*(1/298.15 - 1/T) + dCp*(1/x - 1 + ln(x)) + (298.15/2)*dCp_dT*(x - 1/x - 2*ln(x)); x = T/298.15, T in K, dG and dH in
  J/mol, dCp and R = 8.314462618 in J/(mol K), dCp_dT in J/(mol K^2)
origin: fitted
phase: crystal
units: {P: Pa, T: K}
constants: {}
parameters:
  dG: {value: 22604.488238689337, stderr: 27.99911910473822, low: 22549.3335022781, high: 22659.642975100574}
  dH: {value: 72777.62543271318, stderr: 124.81700888965239, low: 72491.61834960635, high: 73063.63251582}
  dCp: {value: -41.906560800138394, stderr: 4.718613325121988, low: -52.78474049066837, high: -31.028381109608418}
  dCp_dT: {value: -0.04008646264441645, stderr: 0.06736227196406669, low: -0.19538655755883116, high: 0.11521363226999826}
covariance:
  order: [dG, dH, dCp, dCp_dT]
  matrix:
  - [783.9506706413168, 821.4307458375617, -17.312284740165026, 0.013312430936730485]
  - [821.4307458375617, 15579.285708159561, -546.7966787371294, 1.0226705083595589]
  - [-17.312284740165026, -546.7966787371294, 22.265311712018786, -0.10918898466846119]
  - [0.013312430936730485, 1.0226705083595589, -0.10918898466846119, 0.004537675684160885]
  factor:
  - [27.999119104738224, 0.0, 0.0, 0.0]
  - [29.337735332485973, 121.3201673000848, 0.0, 0.0]
  - [-0.6183153361148175, -4.357533613900697, 1.70144017258014, 0.0]
  - [0.0004754589202228741, 0.008314541949991901, -0.04270741120736943, 0.051423681734221904]
  shared:
  - [27.626663646333366, 0.0, 0.0, 0.0]
  - [11.528468886941065, 23.434671640236836, 0.0, 0.0]
  - [-0.03081787586990491, -0.06265268301500145, 0.0, 0.0]
  - [-1.9733031769353694e-05, -4.001992758435954e-05, 0.0, 0.0]
scatter: {deviations: log, scale: 0.00153051, dof: 8.011134797300192, scale_dof: 7}
range:
  T: [303.15, 348.15]
statistics: {'n': 10, dof: 7, aad_percent: 0.116825751624976, max_percent: 0.20875779705560316, bias_percent: 0.00426777707164927, rms_percent: 0.12904912397726812,
  rss: 1.6649388472071195e-05, r_squared: 0.9999987878246097, aicc: -117.76356363636434}
prior:
  source: Chickos and Acree's rule for the heat capacity of sublimation, with a heat capacity that is usual for such an enthalpy
  sets: []
  share: {slope: 0.013413987912976875, curvature: 0.1048077767736489}
  order: [dG, dH, dCp, dCp_dT]
  rows:
  - about: the pressure
    row: [-2.0169772772551746e-05, 1.7032665476590619e-06, 2.2731341547692225e-05, 0.00020529818384309727]
    target: -0.33297062082620144
    dof: 30.0
    scale: 0.9837387585007153
  - about: the entropy of sublimation
    row: [-7.453369854845623e-05, 7.453369854845623e-05, 0.0019605882094065686, 0.02656173647654264]
    target: 4.0
    dof: 4.0
    scale: 0.9075345376870856
  - about: the heat capacity of sublimation
    row: [0.0, 0.0, 0.0762923345407578, 0.0]
    target: -1.77815777573483
    dof: 12.0
    scale: 1.043040483196597
  - about: the change of the heat capacity of sublimation with temperature
    row: [0.0, 0.0, 0.0, 14.693690833688894]
    target: -0.5258225516184081
    dof: 12.0
    scale: 0.9993728189245928
estimation:
  method: reml
  linearised_at: {dG: 22604.488162848775, dH: 72777.62507999355, dCp: -41.90655827650275, dCp_dT: -0.04008638053808405}
  series:
    P:
      scatter: [0.00153051]
  dof: 8.011134797300192
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  shared: {T: 0.05, P: 1%}
warnings:
- code: rows-left-out
  message: 'Left out lines 13, 14, 15, 16, 17, 18, 19, 20, 21 and 22: not crystal, according to the phase column.'
  lines: [13, 14, 15, 16, 17, 18, 19, 20, 21, 22]
data:
  file: v1.csv
  sha256: 19c64346db83ab7e110dcdc8a728ff2d31bab56e2c84693e04592082c4d4e5ad
  source: naphthalene.csv
  units: {T: K, P: Pa}
  notes: [Skipped the text on line 1., 'Clarke and Glew''s equation was used, because the sample is a crystal.']
  left_out: {of another phase: 10}
checks:
- {T: 303.15, P: 17.77693402153197}
- {T: 328.15, P: 156.91360400871937}
- {T: 348.15, P: 700.8066030248889}
provenance: {created: '2026-12-21T06:22:43Z', fitlab: 0.2.0, numpy: 2.4.6}
