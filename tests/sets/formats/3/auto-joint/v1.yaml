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
  Pc: {value: 4097854.703491696, source: 'fitted; 4126300 before, chemicals 1.5.2, HEOS', stated: 4126300.0}
compound_constants:
  Tb: {value: 383.745753146, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000315556958031, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.2646464721480892, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.2657, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 178.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.0393934210145, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.09213842, source: 'chemicals 1.5.2, formula'}
parameters:
  a: {value: -7.339315886721848, stderr: 0.19094843615856297, low: -7.762377333015201, high: -6.916254440428495}
  b: {value: 1.7458160992113279, stderr: 0.4097905121056379, low: 0.8415841883607902, high: 2.6500480100618655}
  c: {value: -2.2703943454704434, stderr: 0.35591561382883263, low: -3.0476611789194634, high: -1.4931275120214234}
  d: {value: -3.103965476965132, stderr: 0.30081829839411506, low: -3.741752922766734, high: -2.4661780311635297}
  Pc: {value: 4097854.703491696, stderr: 39430.612604750524, low: 4010581.3047664873, high: 4187027.239909488}
covariance:
  order: [a, b, c, d, Pc]
  matrix:
  - [0.03646130527140079, -0.0777860637759858, 0.06425908883511154, -0.0384392526842526, -7138.75750774692]
  - [-0.0777860637759858, 0.16792826381180095, -0.1421291024454231, 0.08969859771936285, 14754.744468276016]
  - [0.06425908883511154, -0.1421291024454231, 0.1266759241671547, -0.09041154854381751, -11475.29670209557]
  - [-0.0384392526842526, 0.08969859771936285, -0.09041154854381751, 0.09049164864873085, 6131.6110576984975]
  - [-7138.75750774692, 14754.744468276016, -11475.29670209557, 6131.6110576984975, 1554773210.3859105]
  factor:
  - [0.19094843615856297, 0.0, 0.0, 0.0, 0.0]
  - [-0.4073668543239209, 0.044502919118125955, 0.0, 0.0, 0.0]
  - [0.3365258712134779, -0.11324238927327163, 0.024544315896867952, 0.0, 0.0]
  - [-0.2013069782479537, 0.172860733396402, -0.12595094763379316, 0.0649821113631767, 0.0]
  - [-37385.78671479099, -10673.139460641793, -4182.804316101519, -1173.7099064601462, 4928.164898259702]
  shared:
  - [0.09489774063933935, 0.0, 0.0, 0.0, 0.0]
  - [-0.2133293483353793, 0.026207094313320866, 0.0, 0.0, 0.0]
  - [0.1952686213576782, -0.07364235550872018, 0.014474014478910334, 0.0, 0.0]
  - [-0.15465439631403974, 0.1324149363151929, -0.07629457912102958, 0.03855388434499679, 0.0]
  - [-15822.142706495508, -4204.143452946951, -796.9808999379451, 767.7959353825534, 2987.7315298227204]
scatter:
  deviations: log
  scale: 1.0
  dof: 8.264404121982764
  scale_dof: 1.5
  of: laboratory
  stated:
    along: T
    at: [150.282, 184.437, 211.76100000000002, 239.08499999999998, 270.8093333333333, 286.82, 295.075, 301.08, 306.985, 312.52333333333337, 319.42999999999995, 323.145,
      324.885, 330.9766666666667, 336.52, 342.79333333333335, 344.135, 349.77, 353.64333333333326, 358.82500000000005, 363.485, 367.945, 374.0533333333333, 380.34000000000003,
      383.67999999999995, 389.885, 396.655, 408.6766666666667, 437.745, 467.83000000000004, 497.575, 533.0717500000001]
    sigma: [0.036040648135261484, 0.0355159144413708, 0.02805664582954806, 0.016238359389426905, 0.00920350161590046, 0.007268220513060005, 0.00653627107103259, 0.0060765071348395,
      0.005679859660654126, 0.005348100888071893, 0.004979238474286953, 0.0048007816545913035, 0.004721984907865521, 0.004463707624220158, 0.004251335827601719, 0.004034605314745664,
      0.003991396740762137, 0.0038197359167376575, 0.003710404719288799, 0.0035747073285639116, 0.0034617582904726105, 0.0033611211227046424, 0.003234095420970321,
      0.0031148859221144633, 0.003055427212867324, 0.002953035088568955, 0.002851400629677291, 0.0026925428376089497, 0.0023944146313956264, 0.00217627536443073,
      0.0020199877412278564, 0.0018849804154255777]
range:
  T: [205.0, 520.07]
statistics: {'n': 61, dof: 35, aad_percent: 0.7281548236080825, max_percent: 5.027400091625944, bias_percent: -0.4574459208928376, rms_percent: 1.6330912659687302,
  rss: 29.944911544855554, r_squared: null, aicc: null}
properties:
  P: {'n': 61, aad_percent: 0.7281548236080825, max_percent: 5.027400091625944, bias_percent: -0.4574459208928376, rms_percent: 1.6330912659687302}
  Hvap: {'n': 3, aad_percent: 0.24779232595040965, max_percent: 0.3102491625118997, bias_percent: 0.06256607382568724, rms_percent: 0.2566214862554753}
  Cp: {'n': 8, aad_percent: 0.8841215758577479, max_percent: 1.3341357285036937, bias_percent: 0.8626620559380807, rms_percent: 0.9544464443055835}
labs:
  count: 7
  typical: true
  spread_percent: 0.2806866092895847
  expected_percent: 0.48873140601021037
  table:
  - {name: Ours, quantity: P, 'n': 15, T_low: 323.05, T_high: 393.06, bias_percent: 0.05946642667289449, scatter_percent: 0.04653520205747533, share: 0.1475825333683492,
    discordant: false}
  - {name: Ebulliometer A, quantity: P, 'n': 10, T_low: 310.19, T_high: 384.09, bias_percent: -0.2519739654767342, scatter_percent: 0.06800929232786958, share: 0.08091296347602238,
    discordant: false}
  - {name: Ebulliometer B, quantity: P, 'n': 8, T_low: 345.18, T_high: 410.13, bias_percent: 0.034828265418653304, scatter_percent: 0.030315499565471932, share: 0.12250042477202125,
    discordant: false}
  - {name: Static cell C, quantity: P, 'n': 9, T_low: 273.24, T_high: 323.29, bias_percent: -0.6057312991630583, scatter_percent: 0.3836515606186615, share: 0.06970503047189372,
    discordant: false}
  - {name: Static cell D, quantity: P, 'n': 7, T_low: 288.13, T_high: 353.34, bias_percent: 4.967423889746125, scatter_percent: 0.061094193824989894, share: 0.0009260776443433512,
    discordant: true}
  - {name: Autoclave E, quantity: P, 'n': 9, T_low: 400.25, T_high: 520.07, bias_percent: 0.07603059198518253, scatter_percent: 0.09818383469554043, share: 0.34063472352482665,
    discordant: false}
  - {name: Mixture study F, quantity: P, 'n': 3, T_low: 303.03, T_high: 343.09, bias_percent: 0.31779480276593386, scatter_percent: 0.19735959976964135, share: 0.05251861259406385,
    discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Hvap, 'n': 3, T_low: 298.15, T_high: 360.0, bias_percent: -0.0619079280181384, scatter_percent: 0.25081665081866433,
    share: 0.021313500624238188, discordant: false}
  - {name: toluene-calorimetry.csv, quantity: Cp, 'n': 8, T_low: 205.0, T_high: 275.0, bias_percent: -0.8536498331534632, scatter_percent: 0.2233876727338326, share: 0.16390613352424138,
    discordant: false}
prior:
  source: a general correlation of the vapor pressures of liquids of similar structure, with a normal boiling point near 383.7 K
  sets: [prior-vapor-pressure-tc@1, recommended-vapor-pressure-tb@1]
  share: {slope: 0.09274597290713381, curvature: 0.14944563795446456}
  order: [a, b, c, d, Pc]
  rows:
  - about: the acentric factor
    row: [-0.620420688433217, -0.33981840619775744, -0.10194552185932725, -0.00502540757630906, -0.0]
    target: 4.500000000000001
    dof: 4.0
    scale: 0.9040237425341648
  - about: the curvature near the critical point
    row: [0.9548284082922741, 2.2426127301456495, 0.1568943173305294, 0.007734110107167424, 0.0]
    target: -2.9947058125753827
    dof: 4.0
    scale: 0.9584335961226951
  - about: the curvature near the boiling point
    row: [-2.1672975005778095, 0.35792792309649063, 1.9262904939910421, -0.017555109754680265, 0.0]
    target: 11.612349825107199
    dof: 4.0
    scale: 0.9365064488800088
  - about: the curvature at low pressure
    row: [-3.1641849434806733, -0.7841119974920752, 1.4622171019755748, 1.4262042235106185, 0.0]
    target: 14.39587688057952
    dof: 4.0
    scale: 0.9053325982028609
  - about: the change in heat capacity at room temperature
    row: [-0.09259903783115606, -0.01708127517214583, 0.10337756373239508, 0.13122885635922787, 0.0]
    target: 0.0
    dof: 8.0
    scale: 0.942827132513581
  - about: the normal boiling point
    row: [18.067886975404317, 10.712092961332107, 3.7653752913424925, 0.2758310211215441, 8.128235734267289e-06]
    target: -90.0212036877538
    dof: 2.0
    scale: 0.8167261831418937
  - about: the critical pressure
    row: [0.0, 0.0, 0.0, 0.0, 4.876941440560373e-06]
    target: 20.123342349742785
    dof: 2.0
    scale: 0.8287046115154421
  - about: the enthalpy of vaporization
    row: [-4.403484125452962, -3.6408594344305314, -2.1576368581514695, -0.4058806868375383, 0.0]
    target: 32.16415642997238
    dof: 4.0
    scale: 0.8947375707831086
estimation:
  method: posterior
  linearised_at: {a: -7.351427876917809, b: 1.767707520589168, c: -2.2793413317024376, d: -3.1117052235088156, Pc: 4100930.9305345993}
  series:
    P:
      scatter: [0.264433, 0.354493, 0.196087, 1.24515, 0.251876, 0.897987, 0.841321]
      bias: [0.400209, 0.554808, 0.46651, 0.715713, 6.19183, 0.54572, 0.588485]
      spread: 0.5743167020531533
      errors: {offset: 0.00078, drift: 0.00087, scatter: 0.00064, zero: 0.0012, tilt: 0.0008, length: 62.0, smoothness: 1.5, independent_points: 11.0, growth_below: 2000000.0,
        growth_ends: 2.8, growth_power: 0.49, bias_dof: 1.5, spread_width: 0.63, scatter_width: 1.55, coupling: 0.45, same_laboratory: 0.05, common: 0.33, next_laboratory: 3.4,
        discordant: 4.5}
    Hvap:
      scatter: [0.836576]
      bias: [0.875445]
      spread: 0.9076556402056201
      errors: {offset: 0.004, drift: 0.0015, scatter: 0.003, zero: 0.0, tilt: 0.0, length: 100.0, smoothness: 2.0, independent_points: 10.0, growth_below: 0.0, growth_ends: 1.0,
        growth_power: 1.0, bias_dof: 3.0, spread_width: 0.5, scatter_width: 0.8, coupling: 0.0, same_laboratory: 0.05, common: 0.1, next_laboratory: 1.0, discordant: 4.5}
    Cp:
      scatter: [0.751043]
      bias: [1.1264]
      spread: 1.0556597258388964
      errors: {offset: 0.002, drift: 0.012, scatter: 0.003, zero: 0.0, tilt: 0.0, length: 100.0, smoothness: 2.0, independent_points: 10.0, growth_below: 0.0, growth_ends: 1.0,
        growth_power: 1.0, bias_dof: 3.0, spread_width: 0.5, scatter_width: 0.8, coupling: 0.0, same_laboratory: 0.05, common: 0.1, next_laboratory: 1.0, discordant: 4.5}
  heat_capacities: {slope: 0.01, level: 0.04, gas: 0.3333333333333333}
  inflation:
  - [1.3447042042612734, 0.1298378348254188, -0.012552128823150547, -0.010769734343277434, 0.03232853673036801]
  - [0.12983783482541877, 1.4253787141618564, -0.07804002165340759, 0.22741346699301587, -0.014977009930092064]
  - [-0.012552128823150549, -0.07804002165340759, 1.3442444247920184, 0.04187510746323121, 0.13085507924758208]
  - [-0.010769734343277446, 0.22741346699301587, 0.04187510746323123, 1.2438649768620706, 0.08998070816644547]
  - [0.03232853673036801, -0.01497700993009206, 0.1308550792475821, 0.08998070816644546, 1.1391540264790274]
  dof: 8.264404121982764
  new_laboratory: 0.0013253668868271533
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
  message: In P, Static cell D (+5 %) lies far from the curve, but the other laboratories outweigh it. Check the units and the compound of those data.
  lines: [45, 46, 47, 48, 49, 50, 51]
data:
  file: v1.csv
  sha256: af72f326bd1ca82d5d54d41b2872d416de394ba60981fb03f1a871023439b0b0
  source: toluene.csv, toluene-calorimetry.csv
  units: {T: K, Hvap: kJ/mol, Cp: J/(mol K), P: kPa}
  notes: ['toluene.csv: Skipped the text on line 1.', 'toluene-calorimetry.csv: Skipped the text on line 1.', 'Wagner''s equation was used, because the critical point
      is known.', 'Cp_gas is from chemicals 1.5.2, TRC, with 1.5 % uncertainty common to all data points.']
checks:
- {T: 273.24, P: 911.3558677915202}
- {T: 351.17, P: 36288.412016282404}
- {T: 520.07, P: 1598978.1752641755}
provenance: {created: '2026-12-21T06:22:42Z', fitlab: 0.2.0, numpy: 2.4.6}
