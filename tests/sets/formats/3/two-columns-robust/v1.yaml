format: 3
name: two-columns-robust
version: 1
model: antoine
equation: log10(P/Pa) = A - B/(T/K + C)
origin: fitted
units: {P: Pa, T: K}
constants: {}
parameters:
  A: {value: 9.071485881706808, stderr: 0.018703926605672848, low: 9.030521116016196, high: 9.11245064739742}
  B: {value: 1339.5279882234427, stderr: 11.557911060758753, low: 1314.1857794175917, high: 1364.8701970292936}
  C: {value: -54.25916799837133, stderr: 1.3243648188053172, low: -57.16838484002483, high: -51.349951156717836}
covariance:
  order: [A, B, C]
  matrix:
  - [0.00034983687047039657, 0.21551137420651256, 0.024434123199911516]
  - [0.21551137420651256, 133.58530808840953, 15.245251711144325]
  - [0.024434123199911516, 15.245251711144325, 1.7539421732892408]
  factor:
  - [0.018703926605672844, 0.0, 0.0]
  - [11.522252987303137, 0.9071902694548077, 0.0]
  - [1.3063632955285827, 0.21274845336792725, 0.04577345272640706]
  shared:
  - [0.014291296619548624, 0.0, 0.0]
  - [8.76623791525574, 0.7178650864741385, 0.0]
  - [0.9863236692964943, 0.16607604962395628, 0.041440118131639725]
scatter:
  deviations: log
  scale: 1.0
  dof: 5.710425681744902
  scale_dof: 1.5
  of: laboratory
  stated:
    along: T
    at: [159.09074999999999, 189.39374999999998, 219.69674999999998, 249.99974999999998, 280.30274999999995, 303.65999999999997, 309.935, 310.51, 317.6, 321.78999999999996,
      323.265, 327.34000000000003, 332.365, 336.52, 342.79333333333335, 343.09, 346.775, 352.1, 353.95, 358.82500000000005, 363.485, 367.945, 373.01, 376.14, 380.34000000000003,
      383.67999999999995, 389.885, 396.655, 405.485, 425.4365, 529.2015, 622.59]
    sigma: [0.03471035867332124, 0.033986769257552965, 0.023998034116546996, 0.012779813328693693, 0.007703431193470111, 0.005679124285863333, 0.005293573257582904,
      0.005260623996093335, 0.004883949470260236, 0.004684577025181247, 0.004617666944715557, 0.004443064873731784, 0.004244733295125953, 0.004093890657968448, 0.003885245197038454,
      0.003875917745508609, 0.0037644379941422883, 0.00361428074042254, 0.0035651184517157225, 0.0034425370021478143, 0.003333803900348578, 0.0032369185431156454,
      0.0031345715929935623, 0.003075101747369719, 0.0029998438579406936, 0.002942594175208137, 0.0028440055842096604, 0.002746150839311391, 0.00263108612287996,
      0.0024178302770808202, 0.00184263225671011, 0.0016282086905558858]
range:
  T: [303.03, 415.06]
statistics: {'n': 47, dof: 22, aad_percent: 0.67515700224819, max_percent: 4.984806295269073, bias_percent: -0.43424188888028514, rms_percent: 1.586720220809252,
  rss: 18.08754946635895, r_squared: null, aicc: null}
labs:
  count: 14
  typical: true
  spread_percent: 0.22318680707973726
  expected_percent: 0.48869808904933787
  table:
  - {name: Ours / static, 'n': 8, T_low: 323.05, T_high: 393.06, bias_percent: 0.03382340106345395, scatter_percent: 0.050722996433768264, share: 0.1706686346520375,
    discordant: false}
  - {name: Ours / dynamic, 'n': 7, T_low: 328.2, T_high: 388.11, bias_percent: 0.026982418212163486, scatter_percent: 0.06235311727795695, share: 0.12660577144505075,
    discordant: false}
  - {name: Ebulliometer A / dynamic, 'n': 5, T_low: 310.19, T_high: 376.14, bias_percent: -0.26034929079817226, scatter_percent: 0.11988122976046299, share: 0.0706690773860728,
    discordant: false}
  - {name: Ebulliometer A / static, 'n': 5, T_low: 318.33, T_high: 384.09, bias_percent: -0.30022099690317255, scatter_percent: 0.10156770065527587, share: 0.05662734188047055,
    discordant: false}
  - {name: Ebulliometer B / dynamic, 'n': 4, T_low: 345.18, T_high: 400.84, bias_percent: 0.01537521594360336, scatter_percent: 0.04003362524003038, share: 0.1503438961350137,
    discordant: false}
  - {name: Ebulliometer B / static, 'n': 4, T_low: 354.56, T_high: 410.13, bias_percent: 0.03628601350004617, scatter_percent: 0.033856278191196736, share: 0.1814631432753572,
    discordant: false}
  - {name: Static cell C / static, 'n': 2, T_low: 304.29, T_high: 316.87, bias_percent: -0.9521576956940991, scatter_percent: 0.2421734430059691, share: 0.02513968761825672,
    discordant: false}
  - {name: Static cell C / dynamic, 'n': 2, T_low: 310.51, T_high: 323.29, bias_percent: -0.37341782501536475, scatter_percent: 0.17800499439812406, share: 0.043980367202980236,
    discordant: false}
  - {name: Static cell D / static, 'n': 3, T_low: 309.68, T_high: 353.34, bias_percent: 5.043264170383709, scatter_percent: 0.37532634935404846, share: 0.002340897185426648,
    discordant: true}
  - {name: Static cell D / dynamic, 'n': 2, T_low: 320.53, T_high: 342.26, bias_percent: 5.0153799648874, scatter_percent: 0.5801360702988392, share: 0.001654058955819353,
    discordant: true}
  - {name: Autoclave E / dynamic, 'n': 1, T_low: 400.25, T_high: 400.25, bias_percent: 0.24085358301294024, scatter_percent: 0.15139373060941824, share: 0.013055432320354617,
    discordant: false}
  - {name: Autoclave E / static, 'n': 1, T_low: 415.06, T_high: 415.06, bias_percent: 0.09524632824515314, scatter_percent: 0.10928077834623288, share: 0.04018408376828886,
    discordant: false}
  - {name: Mixture study F / static, 'n': 2, T_low: 303.03, T_high: 343.09, bias_percent: 0.24595972356066076, scatter_percent: 0.10378937434787573, share: 0.10040926857663746,
    discordant: false}
  - {name: Mixture study F / dynamic, 'n': 1, T_low: 323.24, T_high: 323.24, bias_percent: 0.4496922484292369, scatter_percent: 0.18279120000000001, share: 0.0168583395982335,
    discordant: false}
sources:
  Ours:
    methods:
      P: [static, dynamic]
  Ebulliometer A:
    methods:
      P: [dynamic, static]
  Ebulliometer B:
    methods:
      P: [dynamic, static]
  Static cell C:
    methods:
      P: [static, dynamic]
  Static cell D:
    methods:
      P: [static, dynamic]
  Autoclave E:
    methods:
      P: [dynamic, static]
  Mixture study F:
    methods:
      P: [static, dynamic]
estimation:
  method: posterior
  linearised_at: {A: 9.071643417152265, B: 1339.7035024091304, C: -54.22458434940507}
  series:
    P:
      scatter: [0.253591, 0.311756, 0.599845, 0.507855, 0.200186, 0.169292, 1.20871, 0.891394, 1.87698, 2.90122, 0.756921, 0.54638, 0.51775, 0.913956]
      bias: [0.341811, 0.347613, 0.495309, 0.546765, 0.355536, 0.38573, 0.846697, 0.543967, 2.88432, 2.5397, 0.608226, 0.488209, 0.447334, 0.625376]
      spread: 0.4566967051455051
      errors: {offset: 0.00078, drift: 0.00087, scatter: 0.00064, zero: 0.0012, tilt: 0.0008, length: 62.0, smoothness: 1.5, independent_points: 11.0, growth_below: 2000000.0,
        growth_ends: 2.8, growth_power: 0.49, bias_dof: 1.5, spread_width: 0.63, scatter_width: 1.55, coupling: 0.45, same_laboratory: 0.05, common: 0.33, next_laboratory: 3.4,
        discordant: 4.5}
  inflation:
  - [1.5682747645701607, -0.423834472009684, -0.00916802416080164]
  - [-0.423834472009684, 1.338009055579966, -0.036981438058217055]
  - [-0.009168024160801643, -0.036981438058217055, 1.0878166781790726]
  dof: 5.710425681744902
  new_laboratory: 0.0012764215565531205
fit:
  weights: uncertainty
  loss: huber
  level: 0.95
  intervals: covariance
  labs: [source, method]
  within:
    T: [300.0, 420.0]
warnings:
- code: discordant-laboratory
  message: In P, Static cell D / static (+5 %) and Static cell D / dynamic (+5 %) lie far from the curve, but the other laboratories outweigh them. Check the units
    and the compound of those data.
  lines: [45, 46, 47, 48, 49]
data:
  file: v1.csv
  sha256: e2be7e206dcf65335d14dd8c63751df49556c2b1f6c28297d8e9267b1046fce2
  source: a table in memory
  notes: ['Only T from 300 up to 420 K was fitted, which leaves out 14 of 61 data points.']
  left_out: {outside the range asked for: 14}
checks:
- {T: 303.03, P: 4862.9486609102305}
- {T: 351.17, P: 36302.46683356581}
- {T: 415.06, P: 228472.3884389579}
provenance: {created: '2026-12-21T06:22:43Z', fitlab: 0.2.0, numpy: 2.4.6}
