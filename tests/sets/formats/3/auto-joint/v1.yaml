format: 3
name: auto-joint
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: fitted
compound: {name: toluene, cas: 108-88-3}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.75, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 4095978.018045461, source: 'fitted; 4126300 before, chemicals 1.5.2, HEOS', stated: 4126300.0}
compound_constants:
  Tb: {value: 383.745753146, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000315556958031, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.2646464721480892, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.2657, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 178.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.0393934210145, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.09213842, source: 'chemicals 1.5.2, formula'}
parameters:
  a: {value: -7.336800617606289, stderr: 0.17684732952835094, low: -7.717751996760852, high: -6.955849238451726}
  b: {value: 1.7505973882644479, stderr: 0.37689556220670156, low: 0.9432114092328759, high: 2.55798336729602}
  c: {value: -2.2990206963118314, stderr: 0.32454134017541697, low: -2.9835407613153473, high: -1.6145006313083154}
  d: {value: -3.0151426671477144, stderr: 0.28238366813229504, low: -3.5814967475031447, high: -2.448788586792284}
  Pc: {value: 4095978.018045461, stderr: 37218.96648262378, low: 4015671.9824343934, high: 4177890.0263016494}
covariance:
  order: [a, b, c, d, Pc]
  matrix:
  - [0.031274977961309146, -0.06618157338045952, 0.053538972982407416, -0.029663211862489786, -6193.266253280946]
  - [-0.06618157338045952, 0.1420502648111057, -0.11840615765189617, 0.07068031140173053, 12629.716365506634]
  - [0.053538972982407416, -0.11840615765189617, 0.10532708148285572, -0.07412925929471428, -9498.728440806923]
  - [-0.029663211862489786, 0.07068031140173053, -0.07412925929471428, 0.07974053602785014, 4475.839469759435]
  - [-6193.266253280946, 12629.716365506634, -9498.728440806923, 4475.839469759435, 1385251466.0346715]
  factor:
  - [0.17684732952835094, 0.0, 0.0, 0.0, 0.0]
  - [-0.3742299844558848, 0.044745765668428125, 0.0, 0.0, 0.0]
  - [0.30274120126775456, -0.1142303082974165, 0.025025650922399893, 0.0, 0.0]
  - [-0.16773344523550965, 0.1767636932871734, -0.12617707412064996, 0.06663310047646348, 0.0]
  - [-35020.41150295167, -10637.245329729516, -4463.532529438451, -1218.1859847082383, 4925.866041525635]
  shared:
  - [0.09775409439592907, 0.0, 0.0, 0.0, 0.0]
  - [-0.22110843333265284, 0.028993757571208832, 0.0, 0.0, 0.0]
  - [0.2061431860624109, -0.08365578223911413, 0.01517080323243995, 0.0, 0.0]
  - [-0.17527846996142626, 0.16626447038116052, -0.08438636256468926, 0.041254255642997624, 0.0]
  - [-16182.333894389118, -4564.762446120849, -830.7122735006066, 687.9990098426321, 3012.493360484157]
scatter:
  deviations: log
  scale: 1.0
  dof: 9.803313847727999
  scale_dof: 1.5
  of: laboratory
  stated:
    along: T
    at: [150.282, 184.437, 211.76100000000002, 239.08499999999998, 270.8093333333333, 286.82, 295.075, 301.08, 306.985, 312.52333333333337, 319.42999999999995, 323.145,
      324.885, 330.9766666666667, 336.52, 342.79333333333335, 344.135, 349.77, 353.64333333333326, 358.82500000000005, 363.485, 367.945, 374.0533333333333, 380.34000000000003,
      383.67999999999995, 389.885, 396.655, 408.6766666666667, 437.745, 467.83000000000004, 497.575, 533.0717500000001]
    sigma: [0.03640443584574083, 0.03586462768838307, 0.028293591975586924, 0.01638000758053152, 0.009291005499665878, 0.007339190521975601, 0.0066007229328946685,
      0.006136777518485821, 0.005736456890450313, 0.005401582610217688, 0.005029212272879478, 0.0048490387729631405, 0.004769479315389731, 0.004508687987749728, 0.0042942314590640315,
      0.004075356463507451, 0.00403171814505821, 0.003858344232533392, 0.003747917146177488, 0.0036108541249736986, 0.0034967643248661083, 0.003395107781199839, 0.0032667918147305597,
      0.003146368437009233, 0.0030863035336850695, 0.0029828661498645086, 0.0028801933159905402, 0.0027197126828937403, 0.002418549908037705, 0.0021982135924589743,
      0.0020403732479673553, 0.0019040406427477848]
range:
  T: [205.0, 520.07]
statistics: {'n': 61, dof: 35, aad_percent: 0.7373781127391501, max_percent: 5.007468332589326, bias_percent: -0.4382904442723, rms_percent: 1.6271347268990901, rss: 29.932584375444762,
  r_squared: null, aicc: null}
properties:
  P: {'n': 61, aad_percent: 0.7373781127391501, max_percent: 5.007468332589326, bias_percent: -0.4382904442723, rms_percent: 1.6271347268990901}
  Hvap: {'n': 3, aad_percent: 0.21909011711246373, max_percent: 0.2799921472492417, bias_percent: 0.032428685612969264, rms_percent: 0.22720264830597128}
  Cp: {'n': 8, aad_percent: 0.43459408925519555, max_percent: 0.9576056145150558, bias_percent: 0.1664904587238128, rms_percent: 0.5114140020422074}
labs:
  count: 7
  typical: true
  spread_percent: 0.28299338840380484
  expected_percent: 0.4887371590683997
  table:
  - {name: Ours, quantity: P, 'n': 15, T_low: 323.05, T_high: 393.06, bias_percent: 0.06204803336536906, scatter_percent: 0.04652982227077792, share: 0.15258628167154573,
    discordant: false}
  - {name: Ebulliometer A, quantity: P, 'n': 10, T_low: 310.19, T_high: 384.09, bias_percent: -0.2561568924705123, scatter_percent: 0.06803321580500972, share: 0.0838020080575165,
    discordant: false}
  - {name: Ebulliometer B, quantity: P, 'n': 8, T_low: 345.18, T_high: 410.13, bias_percent: 0.03938428555154523, scatter_percent: 0.03070731303211751, share: 0.12190697643109273,
    discordant: false}
  - {name: Static cell C, quantity: P, 'n': 9, T_low: 273.24, T_high: 323.29, bias_percent: -0.6975675240556494, scatter_percent: 0.38486236730136747, share: 0.06261883167869337,
    discordant: false}
  - {name: Static cell D, quantity: P, 'n': 7, T_low: 288.13, T_high: 353.34, bias_percent: 4.92919222543952, scatter_percent: 0.061084917164099056, share: 0.0009340331435504933,
    discordant: true}
  - {name: Autoclave E, quantity: P, 'n': 9, T_low: 400.25, T_high: 520.07, bias_percent: 0.07095835749997946, scatter_percent: 0.09759868314047265, share: 0.35909002895901543,
    discordant: false}
  - {name: Mixture study F, quantity: P, 'n': 3, T_low: 303.03, T_high: 343.09, bias_percent: 0.29258740621185053, scatter_percent: 0.19818714787594074, share: 0.05551126632319211,
    discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Hvap, 'n': 3, T_low: 298.15, T_high: 360.0, bias_percent: -0.031912287683935926, scatter_percent: 0.24098176244687589,
    share: 0.017484535722937806, discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Cp, 'n': 8, T_low: 205.0, T_high: 275.0, bias_percent: -0.16387193016799437, scatter_percent: 0.2954816150482844, share: 0.14606603801245582,
    discordant: false}
prior:
  source: a general correlation of the vapor pressures of liquids of similar structure, with a normal boiling point near 383.7 K
  sets: [prior-vapor-pressure-tc@1, recommended-vapor-pressure-tb@1]
  share: {slope: 0.10693564867100558, curvature: 0.12352522055595118}
  order: [a, b, c, d, Pc]
  rows:
  - about: the acentric factor
    row: [-0.620420688433217, -0.33981840619775744, -0.10194552185932725, -0.00502540757630906, -0.0]
    target: 4.500000000000001
    dof: 4.0
    scale: 0.9040666126045861
  - about: the curvature near the critical point
    row: [0.9548284082922741, 2.2426127301456495, 0.1568943173305294, 0.007734110107167424, 0.0]
    target: -2.9947058125753827
    dof: 4.0
    scale: 0.9487208565130985
  - about: the curvature near the boiling point
    row: [-2.1672975005778095, 0.35792792309649063, 1.9262904939910421, -0.017555109754680265, 0.0]
    target: 11.612349825107199
    dof: 4.0
    scale: 0.9288983053615826
  - about: the curvature at low pressure
    row: [-3.1641849434806733, -0.7841119974920752, 1.4622171019755748, 1.4262042235106185, 0.0]
    target: 14.39587688057952
    dof: 4.0
    scale: 0.9005582245606791
  - about: the change in heat capacity at room temperature
    row: [-0.09259903783115606, -0.01708127517214583, 0.10337756373239508, 0.13122885635922787, 0.0]
    target: 0.0
    dof: 8.0
    scale: 0.9428297743228449
  - about: the normal boiling point
    row: [18.067886975404317, 10.712092961332107, 3.7653752913424925, 0.2758310211215441, 8.130777094190879e-06]
    target: -90.010783375151
    dof: 2.0
    scale: 0.8167066451607077
  - about: the critical pressure
    row: [0.0, 0.0, 0.0, 0.0, 4.878466256514526e-06]
    target: 20.12959453730447
    dof: 2.0
    scale: 0.8279109393536015
  - about: the enthalpy of vaporization
    row: [-4.403484125452962, -3.6408594344305314, -2.1576368581514695, -0.4058806868375383, 0.0]
    target: 32.16415642997238
    dof: 4.0
    scale: 0.8947661074802644
estimation:
  method: posterior
  linearised_at: {a: -7.353403529366188, b: 1.7836476652686495, c: -2.320446436377138, d: -3.0076119004867246, Pc: 4099649.141426924}
  series:
    P:
      scatter: [0.264402, 0.354623, 0.19862, 1.24938, 0.251862, 0.892643, 0.844905]
      bias: [0.40225, 0.553449, 0.479829, 0.752598, 6.17531, 0.544205, 0.582887]
      spread: 0.5790298182835723
      errors: {offset: 0.00078, drift: 0.00087, scatter: 0.00064, zero: 0.0012, tilt: 0.0008, length: 62.0, smoothness: 1.5, independent_points: 11.0, growth_below: 2000000.0,
        growth_ends: 2.8, growth_power: 0.49, tails: 1.5, spread_width: 0.63, scatter_width: 1.55, coupling: 0.45, same_laboratory: 0.05, common: 0.33, next_laboratory: 3.4,
        discordant: 4.5}
    Hvap:
      scatter: [0.803531]
      bias: [0.856691]
      spread: 0.8946121918516681
      errors: {offset: 0.004, drift: 0.0015, scatter: 0.003, zero: 0.0, tilt: 0.0, length: 100.0, smoothness: 2.0, independent_points: 10.0, growth_below: 0.0, growth_ends: 1.0,
        growth_power: 1.0, tails: 3.0, spread_width: 0.5, scatter_width: 0.8, coupling: 0.0, same_laboratory: 0.05, common: 0.1, next_laboratory: 1.0, discordant: 4.5}
    Cp:
      scatter: [0.986567]
      bias: [0.997617]
      spread: 0.9955931559502924
      errors: {offset: 0.004, drift: 0.0015, scatter: 0.003, zero: 0.0, tilt: 0.0, length: 100.0, smoothness: 2.0, independent_points: 10.0, growth_below: 0.0, growth_ends: 1.0,
        growth_power: 1.0, tails: 3.0, spread_width: 0.5, scatter_width: 0.8, coupling: 0.0, same_laboratory: 0.05, common: 0.1, next_laboratory: 1.0, discordant: 4.5}
  heat_capacities: {slope: 0.01, level: 0.04, gas: 0.3333333333333333}
  inflation:
  - [1.3441850740261456, 0.21851870054633601, -0.05393460100159403, -0.08240636893063422, -0.03679316565224817]
  - [0.218518700546336, 1.5494491878367298, -0.13945313376228027, 0.16953399024691987, -0.03953874377383148]
  - [-0.05393460100159401, -0.13945313376228027, 1.393062994130134, 0.025860869416810192, 0.0810605808295435]
  - [-0.08240636893063422, 0.16953399024691987, 0.02586086941681019, 1.2850895834517857, -0.034207808743739895]
  - [-0.03679316565224817, -0.0395387437738315, 0.0810605808295435, -0.034207808743739895, 1.0790077155586504]
  dof: 9.803313847727999
  new_laboratory: 0.0013387488021154269
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  labs: source
  also: [Hvap, Cp]
  free: [Pc]
  positive: [Pc]
warnings:
- code: discordant-laboratory
  message: In P, Static cell D (+4.9 %) lies far from the curve, and the others outweigh it. Check the units and the compound there.
  lines: [45, 46, 47, 48, 49, 50, 51]
data:
  file: v1.csv
  sha256: af72f326bd1ca82d5d54d41b2872d416de394ba60981fb03f1a871023439b0b0
  source: toluene.csv, toluene-calorimetry.csv
  units: {T: K, Hvap: kJ/mol, Cp: J/(mol K), P: kPa}
  notes: ['toluene.csv: Passed over the text on line 1.', 'toluene-calorimetry.csv: Passed over the text on line 1.', 'Wagner''s equation was used, because the critical
      point is known.', 'Cp_gas is from chemicals 1.5.2, TRC, with 1.5 % uncertainty common to all rows.']
checks:
- {T: 273.24, P: 913.2499939490137}
- {T: 351.17, P: 36285.95532670151}
- {T: 520.07, P: 1598905.0315682348}
provenance: {created: '2026-12-21T05:17:09Z', fitlab: 0.1.0, numpy: 2.4.6}
