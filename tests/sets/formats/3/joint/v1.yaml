format: 3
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
  T0: {value: 383.730079064328, stderr: 0.02252047771318274, low: 383.68360111817026, high: 383.7765570104857}
  A0: {value: 2.811325713917434, stderr: 0.016146043999410466, low: 2.779657740517586, high: 2.842993687317282}
  A1: {value: -0.0017929039714268413, stderr: 0.00010100726643793548, low: -0.001991139797513359, high: -0.0015946681453403236}
  A2: {value: 1.8132939120799216e-06, stderr: 1.5662203969586242e-07, low: 1.5054071237670448e-06, high: 2.1211807003927984e-06}
covariance:
  order: [T0, A0, A1, A2]
  matrix:
  - [0.0005071719164299605, 0.00012155382826745887, -7.580135245499056e-07, 1.0967224802832248e-09]
  - [0.00012155382826745887, 0.00026069473683089877, -1.6255134434402772e-06, 2.4921702677791456e-09]
  - [-7.580135245499056e-07, -1.6255134434402772e-06, 1.0202467873264088e-08, -1.5754431964335956e-11]
  - [1.0967224802832248e-09, 2.4921702677791456e-09, -1.5754431964335956e-11, 2.4530463318492306e-14]
  factor:
  - [0.02252047771318274, 0.0, 0.0, 0.0]
  - [0.0053974800097737405, 0.015217159602731109, 0.0, 0.0]
  - [-3.3658856361922986e-05, -9.488238782852868e-05, 8.178125801685995e-06, 0.0]
  - [4.869889947499826e-08, 1.4650033183359353e-07, -2.6287367679741644e-08, 2.3468237116115287e-09]
  shared:
  - [0.007907789963567748, 0.0, 0.0, 0.0]
  - [0.015971822641966792, 0.0016223751871056078, 0.0, 0.0]
  - [-9.923516767200472e-05, -1.159182671456377e-05, 1.769246164866363e-10, 0.0]
  - [1.514432354338752e-07, 2.0427387533834236e-08, -5.828133936905516e-13, 5.086501912507217e-15]
scatter: {deviations: log, scale: 0.00287818, dof: 21.27190562556093, scale_dof: 44}
range:
  T: [205.0, 415.06]
statistics: {'n': 47, dof: 44, aad_percent: 0.20322389109477657, max_percent: 0.8266931479750106, bias_percent: 0.00031997480530401444, rms_percent: 0.27873653035348667,
  rss: 0.0003647134448623899, r_squared: null, aicc: null}
properties:
  P: {'n': 47, aad_percent: 0.20322389109477657, max_percent: 0.8266931479750106, bias_percent: 0.00031997480530401444, rms_percent: 0.27873653035348667}
  Cp: {'n': 8, aad_percent: 1.0021599253992652, max_percent: 2.07555002336125, bias_percent: 0.2445510564114295, rms_percent: 1.163757800776856}
estimation:
  method: reml
  linearised_at: {T0: 383.7300790629922, A0: 2.811325706764927, A1: -0.0017929039214050538, A2: 1.8132938258188026e-06}
  series:
    P:
      scatter: [0.00287818]
    Cp:
      scatter: [0.00509491]
  heat_capacities: {slope: 0.01, level: 0.04, gas: 0.3333333333333333}
  dof: 21.27190562556093
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  within:
    T: [null, 420.0]
  exclude: [Static cell D]
  also: [Cp]
warnings:
- code: rows-left-out
  message: 'Lines 11, 12 and 13 of toluene-calorimetry.csv left out: no number for P. Fill it in to use the data point.'
  lines: [11, 12, 13]
- {code: systematic-residuals, message: 'The deviations, of up to 0.83 %, follow a systematic pattern. The model does not fit the data within their scatter, and the
    intervals do not include that error. Choose a more flexible model (see `fitlab compare`), or a narrower range with --within.'}
- {code: clustered-residuals, message: 'The data points of each source share a bias, so the intervals are too narrow. Fit with --labs source, which estimates a bias
    for each (--cluster source only widens the intervals).'}
- {code: uneven-scatter, message: 'The relative scatter grows as the vapor pressure falls, so the least precise data points have too much weight and the bands are
    wrong. Give each data point a u_P in proportion to the square root of P.'}
data:
  file: v1.csv
  sha256: 153c033692c90240559e4571adc9c3fa913942c209a8f3f292389aeaf5cf7d98
  source: toluene.csv, toluene-calorimetry.csv
  units: {T: K, Hvap: kJ/mol, Cp: J/(mol K), P: kPa}
  notes: ['toluene.csv: Skipped the text on line 1.', 'toluene-calorimetry.csv: Skipped the text on line 1.', 'Only T up to 420 K was fitted, which leaves out 7 of
      72 data points.', 'Excluded as requested: Static cell D (7 of 72 data points).', 'Cp_gas is from chemicals 1.5.2, TRC, with 1.5 % uncertainty common to all
      data points.']
  left_out: {outside the range asked for: 7, excluded as asked: 7, without a number: 3}
checks:
- {T: 273.24, P: 905.1237450340788}
- {T: 348.37, P: 32846.14321904477}
- {T: 415.06, P: 228960.51984905577}
provenance: {created: '2026-12-21T06:22:43Z', fitlab: 0.2.0, numpy: 2.4.6}
