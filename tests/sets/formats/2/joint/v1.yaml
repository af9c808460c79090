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
  T0: {value: 383.73413103891323, stderr: 0.0689073972339706, low: 383.59307219048986, high: 383.8751898873366}
  A0: {value: 2.813532366648371, stderr: 0.01696294023157076, low: 2.779953226969091, high: 2.8471115063276513}
  A1: {value: -0.0018275911846775655, stderr: 0.00010130222039357859, low: -0.00202828534169243, high: -0.001626897027662701}
  A2: {value: 1.8870503964805296e-06, stderr: 1.5443452276656437e-07, low: 1.5803280280717153e-06, high: 2.193772764889344e-06}
covariance:
  order: [T0, A0, A1, A2]
  matrix:
  - [0.00474822939356022, 9.980491847197025e-05, -4.441825970314382e-07, 4.21056723261717e-10]
  - [9.980491847197025e-05, 0.0002877413412998418, -1.6944341282095174e-06, 2.4814836267295684e-09]
  - [-4.441825970314382e-07, -1.6944341282095174e-06, 1.0262139856669169e-08, -1.54416896013464e-11]
  - [4.21056723261717e-10, 2.4814836267295684e-09, -1.54416896013464e-11, 2.385002182213649e-14]
  factor:
  - [0.0689073972339706, 0.0, 0.0, 0.0]
  - [0.0014483919358191564, 0.01690099115732849, 0.0, 0.0]
  - [-6.446080027130396e-06, -9.970407428737671e-05, 1.672379979102433e-05, 0.0]
  - [6.11047202714748e-09, 1.463010805285957e-07, -4.8762076710996354e-08, 5.562163674164681e-09]
  shared:
  - [0.013431172856480812, 0.0, 0.0, 0.0]
  - [0.005985242243364092, 0.013809552972860982, 0.0, 0.0]
  - [-3.407368775412348e-05, -8.203861543487589e-05, 3.193650404704998e-06, 0.0]
  - [4.826619502803221e-08, 1.2103570099482333e-07, -9.589203292849723e-09, 8.517159727835271e-11]
scatter:
  deviations: log
  scale: 1.0
  dof: 27.39622553357017
  scale_dof: 1.666239337174326
  of: laboratory
  stated:
    along: T
    at: [276.425, 286.82, 292.07, 298.605, 303.03, 306.985, 310.19, 313.69, 319.42999999999995, 323.05, 323.265, 326.48, 332.365, 335.03, 340.135, 343.06, 344.135,
      349.77, 353.03, 353.95, 358.05, 361.49, 363.59, 367.945, 373.01, 376.14, 380.34000000000003, 383.27, 386.1, 391.66, 396.655, 400.84]
    sigma: [0.013954567775739111, 0.011240801852114518, 0.010193891537138969, 0.009123344014997899, 0.008517312370376591, 0.008052040132917689, 0.007703292312072329,
      0.007377229781167699, 0.006894338134940246, 0.006635107026385574, 0.0066206675383376256, 0.006415887498258554, 0.006090429801437461, 0.005960729520055786, 0.005742656301323733,
      0.005628899453926582, 0.005590713024546695, 0.0054074387581750415, 0.005313686451045663, 0.005289109287607543, 0.00518659944551856, 0.0051104505109596824, 0.0050660543795604425,
      0.004983713044482882, 0.004899646319243519, 0.00485324147497762, 0.004797526834278836, 0.004761053954472241, 0.00472954544658423, 0.0046725462765308595, 0.004629454197820664,
      0.004595090006276333]
range:
  T: [205.0, 400.84]
statistics: {'n': 51, dof: 28, aad_percent: 0.864174697343487, max_percent: 4.9155740887869666, bias_percent: -0.4810010818461528, rms_percent: 1.7608012362025256,
  rss: 27.545645948838903, r_squared: null, aicc: null}
properties:
  P: {'n': 51, aad_percent: 0.864174697343487, max_percent: 4.9155740887869666, bias_percent: -0.4810010818461528, rms_percent: 1.7608012362025256}
  Hvap: {'n': 3, aad_percent: 0.23525543419357456, max_percent: 0.35109930957550883, bias_percent: 0.0011892278099020122, rms_percent: 0.26815231891500624}
  Cp: {'n': 8, aad_percent: 0.9944929153424265, max_percent: 1.5850940948125003, bias_percent: 0.49408563802489924, rms_percent: 1.1059352634625168}
labs:
  count: 7
  typical: true
  spread_percent: 0.3293740867797765
  expected_percent: 0.4275560628709413
  table:
  - {name: Ours, quantity: P, 'n': 14, T_low: 323.05, T_high: 393.06, bias_percent: 0.043862885586894045, scatter_percent: 0.05432369864814772, share: 0.1661987383315795,
    discordant: false}
  - {name: Ebulliometer A, quantity: P, 'n': 10, T_low: 310.19, T_high: 384.09, bias_percent: -0.2892710810251318, scatter_percent: 0.07032583518441374, share: 0.12802214709861587,
    discordant: false}
  - {name: Ebulliometer B, quantity: P, 'n': 7, T_low: 345.18, T_high: 400.84, bias_percent: 0.047780552175482924, scatter_percent: 0.05483111404450076, share: 0.12852239065992527,
    discordant: false}
  - {name: Static cell C, quantity: P, 'n': 9, T_low: 273.24, T_high: 323.29, bias_percent: -0.7477319387671904, scatter_percent: 0.298711704961004, share: 0.044077379046230505,
    discordant: false}
  - {name: Static cell D, quantity: P, 'n': 7, T_low: 288.13, T_high: 353.34, bias_percent: 4.861739684929417, scatter_percent: 0.09100399524487608, share: 0.0024369827798228546,
    discordant: true}
  - {name: Autoclave E, quantity: P, 'n': 1, T_low: 400.25, T_high: 400.25, bias_percent: 0.1772302875791087, scatter_percent: 0.05896105960647113, share: 0.03436607860353327,
    discordant: false}
  - {name: Mixture study F, quantity: P, 'n': 3, T_low: 303.03, T_high: 343.09, bias_percent: 0.2165275736213613, scatter_percent: 0.09226930419603528, share: 0.06046885054967085,
    discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Hvap, 'n': 3, T_low: 298.15, T_high: 360.0, bias_percent: -0.00046955993160905746, scatter_percent: 0.25774376146460115,
    share: 0.09114288799695473, discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Cp, 'n': 8, T_low: 205.0, T_high: 275.0, bias_percent: -0.4819156714097108, scatter_percent: 0.3878615166098669, share: 0.3447645449336671,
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
  message: In P, Static cell D (+4.9 %) lies far from the curve, with 0.43 % of the weight left; check the units and the compound there, and see fit.labs.
  lines: [45, 46, 47, 48, 49, 50, 51]
data:
  file: v1.csv
  sha256: 0bff40223728b33f062ff645a8ff541873906e808feeb8c5eab25db56ff3567b
  source: toluene.csv, toluene-calorimetry.csv
  units: {T: K, Hvap: kJ/mol, Cp: J/(mol K), P: kPa}
  notes: ['toluene.csv: Passed over the text on line 1.', 'toluene-calorimetry.csv: Passed over the text on line 1.', 'Only P up to 200000 Pa was fitted, which leaves
      out 9 of 72 rows.', 'Left out as asked: toluene.csv:4 (1 of 72 rows).', 'Cp_gas is from chemicals 1.5.2, TRC, with 1.5 % uncertainty common to all rows.']
checks:
- {T: 273.24, P: 912.5264706103537}
- {T: 343.06, P: 27113.89193258508}
- {T: 400.84, P: 160991.94545964018}
provenance: {created: '2026-12-20T06:16:37Z', fitlab: 0.1.0, numpy: 2.4.6}
