format: 2
name: free
version: 1
model: wagner-25
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr; Tr = T/Tc, tau = 1 - Tr
origin: fitted
compound: {name: toluene, cas: 108-88-3}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 591.75, source: 'chemicals 1.5.2, HEOS'}
  Pc: {value: 4105341.200324909, source: 'fitted; 4126300 before, chemicals 1.5.2, HEOS', stated: 4126300.0}
compound_constants:
  Tb: {value: 383.745753146, source: 'chemicals 1.5.2, HEOS'}
  Vc: {value: 0.000315556958031, source: 'chemicals 1.5.2, HEOS'}
  Zc: {value: 0.2646464721480892, source: 'chemicals 1.5.2, HEOS'}
  omega: {value: 0.2657, source: 'chemicals 1.5.2, HEOS'}
  Ttriple: {value: 178.0, source: 'chemicals 1.5.2, HEOS'}
  Ptriple: {value: 0.0393934210145, source: 'chemicals 1.5.2, HEOS'}
  M: {value: 0.09213842, source: 'chemicals 1.5.2, formula'}
parameters:
  a: {value: -7.3709888118234135, stderr: 0.4983361385742812, low: -8.372432775668894, high: -6.369544847977933}
  b: {value: 1.816353927328696, stderr: 1.0725613933813587, low: -0.3390388891113152, high: 3.971746743768707}
  c: {value: -2.330263328385469, stderr: 0.9245954602372525, low: -4.188307469640364, high: -0.4722191871305743}
  d: {value: -3.14738212566454, stderr: 0.6760738354205843, low: -4.506003363796735, high: -1.788760887532345}
  Pc: {value: 4105341.200324909, stderr: 99938.45138157348, low: 3904507.363191454, high: 4306175.037458363}
covariance:
  order: [a, b, c, d, Pc]
  matrix:
  - [0.2483389070091252, -0.5338850300382424, 0.45603591971884666, -0.3185239382927635, -49353.47191303165]
  - [-0.5338850300382424, 1.1503879425721615, -0.9871262221224603, 0.6954888124721278, 105460.02662645196]
  - [0.45603591971884666, -0.9871262221224603, 0.8548767650913368, -0.6133411490174052, -89050.77419589483]
  - [-0.3185239382927635, 0.6954888124721278, -0.6133411490174052, 0.4570758309402993, 60948.34181867876]
  - [-49353.47191303165, 105460.02662645196, -89050.77419589483, 60948.34181867876, 9987694064.547127]
  factor:
  - [0.49833613857428116, 0.0, 0.0, 0.0, 0.0]
  - [-1.0713351665919015, 0.05127283292021608, 0.0, 0.0, 0.0]
  - [0.9151170955081572, -0.13124096664607646, 0.014603947201180129, 0.0, 0.0]
  - [-0.6391748734178644, 0.209044290459257, -0.06752424999588931, 0.016500679393130747, 0.0]
  - [-99036.50988312803, -12506.997396990771, -4259.2149742797055, -1599.3735207915051, 1529.6676017168777]
scatter: {deviations: log, scale: 0.002738070906245599, dof: 49}
range:
  T: [273.24, 520.07]
statistics: {'n': 54, dof: 49, aad_percent: 0.1803206094353231, max_percent: 0.7982969805395257, bias_percent: 0.0003402497612414323, rms_percent: 0.2609469443785489,
  rss: 0.00036735458209380124, r_squared: 0.9999976382149494, aicc: -628.713787152434}
fit:
  weights: relative
  loss: linear
  level: 0.95
  intervals: covariance
  free: [Pc]
warnings:
- {code: clustered-residuals, message: 'The points of each source deviate together, so these intervals are too narrow; fit with labs=''source'' (--labs source), which
    gives each a bias of its own (cluster=''source'' only widens the errors).'}
- {code: uneven-scatter, message: 'The relative scatter grows as the vapor pressure falls, so the worst points count too much and the bands are wrong; give each row
    a u_P in proportion to the square root of P.'}
- code: slight-deviations
  message: The scatter of the other points does not explain rows 21, 22, 33, 45, 48, 50 and 51, but the miss is only 0.22 %, where laboratories commonly differ by
    0.4 %. The band leaves out both; for one that allows for a laboratory's bias, fit with labs='source' (--labs source).
  lines: [21, 22, 33, 45, 48, 50, 51]
- {code: indistinct-from-zero, message: 'The interval of b holds zero. For coefficients that mean something by themselves, hold b with --fix (fixed=), choose a simpler
    model, or widen the range.'}
data: {file: v1.csv, sha256: f482c167585a2f392e5a4749319a4aa2440c5df62f2197bc1a665ab89cc12e0b, source: a table in memory}
checks:
- {T: 273.24, P: 905.3812823056077}
- {T: 358.05, P: 45904.22920481896}
- {T: 520.07, P: 1599768.8493742796}
provenance: {created: '2026-12-20T06:30:08Z', fitlab: 0.1.0, numpy: 2.4.6}
