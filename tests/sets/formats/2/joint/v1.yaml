format: 2
name: joint
version: 1
model: cox
equation: ln(P/101325 Pa) = (1 - T0/(T/K))*exp(A0 + A1*(T/K) + A2*(T/K)^2)
origin: fitted
compound: {name: toluene, cas: 108-88-3}
units: {P: Pa, T: K}
constants: {}
compound_constants:
  Tb: {value: 383.745753146, source: 'chemicals 1.5.2, HEOS'}
  Tc: {value: 591.75, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 4126300.0, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000315556958031, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.2646464721480892, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.2657, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 178.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.0393934210145, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.09213842, source: 'chemicals 1.5.2, formula'}
parameters:
  T0: {value: 383.7328997635126, stderr: 0.06873787813548152, low: 383.5921581427982, high: 383.87364138422697}
  A0: {value: 2.816409795750283, stderr: 0.016397857763042485, low: 2.783932872194393, high: 2.8488867193061735}
  A1: {value: -0.001848305586315731, stderr: 9.735309402547057e-05, low: -0.0020412828819515163, high: -0.0016553282906799458}
  A2: {value: 1.9231673885369748e-06, stderr: 1.4800818918957686e-07, low: 1.628974556264773e-06, high: 2.2173602208091768e-06}
covariance:
  order: [T0, A0, A1, A2]
  matrix:
  - [0.004724895890568308, 9.743665626678552e-05, -4.357015736626984e-07, 4.132986497657484e-10]
  - [9.743665626678552e-05, 0.0002688897392169727, -1.5718537434667803e-06, 2.2844591206660433e-09]
  - [-4.357015736626984e-07, -1.5718537434667803e-06, 9.477624916332114e-09, -1.4198366341080819e-11]
  - [4.132986497657484e-10, 2.2844591206660433e-09, -1.4198366341080819e-11, 2.190642406717758e-14]
  factor:
  - [0.06873787813548152, 0.0, 0.0, 0.0]
  - [0.0014175103874277154, 0.01633647463556649, 0.0, 0.0]
  - [-6.338595043680805e-06, -9.566744074318887e-05, 1.6887507538200757e-05, 0.0]
  - [6.0126768672018315e-09, 1.393162318996015e-07, -4.928063277479398e-08, 5.7165152567417786e-09]
  shared:
  - [0.013425415488249052, 0.0, 0.0, 0.0]
  - [0.005782290891058035, 0.01325255169341495, 0.0, 0.0]
  - [-3.2690349917164675e-05, -7.82101864528102e-05, 3.2058918343090157e-06, 0.0]
  - [4.5951150785694025e-08, 1.145908669417489e-07, -9.641853069696504e-09, 8.98774837951864e-11]
scatter:
  deviations: log
  scale: 1.0
  dof: 27.262362246340576
  scale_dof: 1.6798862328913762
  of: laboratory
  stated:
    along: T
    at: [276.425, 286.82, 292.07, 298.605, 303.03, 306.985, 310.19, 313.69, 319.42999999999995, 323.05, 323.265, 326.48, 332.365, 335.03, 340.135, 343.06, 344.135,
      349.77, 353.03, 353.95, 358.05, 361.49, 363.59, 367.945, 373.01, 376.14, 380.34000000000003, 383.27, 386.1, 391.66, 396.655, 400.84]
    sigma: [0.01393462876315038, 0.011224976218417617, 0.010179692168648396, 0.009110823311871404, 0.00850574502724293, 0.008041205131181334, 0.007693003452286742,
      0.007367450323395796, 0.0068853066789630706, 0.006626472751552217, 0.006612055262849343, 0.006407585590492835, 0.0060826134405648985, 0.0059531034703556515,
      0.005735344105045684, 0.00562174857641686, 0.005583615412563145, 0.005400592716968921, 0.005306965990856112, 0.005282421218478523, 0.005180044543075617, 0.0051039916954657705,
      0.005059651032668358, 0.004977409588619451, 0.004893441313271538, 0.004847089074193613, 0.004791435482767227, 0.004755001843829049, 0.0047235259661923875, 0.004666584301872418,
      0.004623533046931714, 0.004589200939161766]
range:
  T: [205.0, 400.84]
statistics: {'n': 51, dof: 27, aad_percent: 0.8673898009420751, max_percent: 4.900579188328768, bias_percent: -0.46961513249946857, rms_percent: 1.7576325111887832,
  rss: 27.384617264161616, r_squared: null, aicc: null}
properties:
  P: {'n': 51, aad_percent: 0.8673898009420751, max_percent: 4.900579188328768, bias_percent: -0.46961513249946857, rms_percent: 1.7576325111887832}
  Hvap: {'n': 3, aad_percent: 0.22631074056049436, max_percent: 0.35291744222526455, bias_percent: -0.00896755425634869, rms_percent: 0.26274993442755556}
  Cp: {'n': 8, aad_percent: 1.0905555786202572, max_percent: 1.7704387496730645, bias_percent: 0.7942174675791767, rms_percent: 1.2113366287213172}
labs:
  count: 7
  typical: true
  spread_percent: 0.328647336760952
  expected_percent: 0.42755522053963235
  table:
  - {name: Ours, quantity: P, 'n': 14, T_low: 323.05, T_high: 393.06, bias_percent: 0.04160974521276162, scatter_percent: 0.05463161759677731, share: 0.16941006766292613,
    discordant: false}
  - {name: Ebulliometer A, quantity: P, 'n': 10, T_low: 310.19, T_high: 384.09, bias_percent: -0.2946261354173817, scatter_percent: 0.0706874078043699, share: 0.13362305623375956,
    discordant: false}
  - {name: Ebulliometer B, quantity: P, 'n': 7, T_low: 345.18, T_high: 400.84, bias_percent: 0.04416016683997052, scatter_percent: 0.05565246789054475, share: 0.12852236930860092,
    discordant: false}
  - {name: Static cell C, quantity: P, 'n': 9, T_low: 273.24, T_high: 323.29, bias_percent: -0.7795278852621538, scatter_percent: 0.29859995327726757, share: 0.04505511025610408,
    discordant: false}
  - {name: Static cell D, quantity: P, 'n': 7, T_low: 288.13, T_high: 353.34, bias_percent: 4.843766568939749, scatter_percent: 0.09162264986664088, share: 0.0025509822741197536,
    discordant: true}
  - {name: Autoclave E, quantity: P, 'n': 1, T_low: 400.25, T_high: 400.25, bias_percent: 0.15717674399893483, scatter_percent: 0.059343939209826384, share: 0.03649348342017875,
    discordant: false}
  - {name: Mixture study F, quantity: P, 'n': 3, T_low: 303.03, T_high: 343.09, bias_percent: 0.20162380784106074, scatter_percent: 0.09243070679555408, share: 0.06238913398778871,
    discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Hvap, 'n': 3, T_low: 298.15, T_high: 360.0, bias_percent: 0.009658701883763351, scatter_percent: 0.2524725570103074,
    share: 0.095568173266802, discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Cp, 'n': 8, T_low: 205.0, T_high: 275.0, bias_percent: -0.779711083491113, scatter_percent: 0.44686646755618237, share: 0.32638762358971996,
    discordant: false}
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  labs: source
  within:
    P: [null, 200000.0]
  exclude: ['toluene.csv:4']
  also: [Hvap, Cp]
warnings:
- code: discordant-laboratory
  message: In P, Static cell D (+4.8 %) lies far from the curve, with 0.44 % of the weight left; check the units and the compound there, and see fit.labs.
  lines: [45, 46, 47, 48, 49, 50, 51]
data:
  file: v1.csv
  sha256: 0bff40223728b33f062ff645a8ff541873906e808feeb8c5eab25db56ff3567b
  source: toluene.csv, toluene-calorimetry.csv
  units: {T: K, Hvap: kJ/mol, Cp: J/(mol K), P: kPa}
  notes: ['toluene.csv: Passed over the text on line 1.', 'toluene-calorimetry.csv: Passed over the text on line 1.', 'Only P up to 200000 Pa was fitted, which leaves
      out 9 of 72 rows.', 'Left out as asked: toluene.csv:4 (1 of 72 rows).', 'Cp_gas is from chemicals 1.5.2, TRC, with 1.5 % uncertainty common to all rows.']
checks:
- {T: 273.24, P: 912.9443829348694}
- {T: 343.06, P: 27114.196148745108}
- {T: 400.84, P: 161025.44553385218}
provenance: {created: '2026-12-20T06:30:08Z', fitlab: 0.1.0, numpy: 2.4.6}
