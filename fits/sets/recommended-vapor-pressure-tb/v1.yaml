format: 3
name: recommended-vapor-pressure-tb
version: 1
model: structural-clarke-glew
equation: ln(P/atm) = S*(1 - 1/t) + C*(ln(t) + 1/t - 1) + D*(t - 1/t - 2*ln(t))/2 + E*(t^2 - 6*t + 3 + 2/t + 6*ln(t))/12; t = T/Tb, S = S0 + sum(S_k*k), and so C,
  D and E; k is n (heavy atoms), tau (flexibility), a count over n (branch, O, N, F, nitro) or over sqrt(n) (OH, NH, amide), 1 if present (alcohol, phenol, acid),
  or x = ln(Tb/400 K) kept within -1.3 and 0.7; in their place an unknown structure has u = 1 and ux = x, and an inorganic one i = 1 and ix = ln(Tb/400 K)
origin: fitted
units: {P: Pa, T: K, Tb: K}
constants: {}
parameters:
  S0: {value: 10.991}
  S_x: {value: 1.4261}
  S_n: {value: -0.0039137}
  S_tau: {value: 0.048482}
  S_branch: {value: -0.8568}
  S_O: {value: 1.9665}
  S_N: {value: 1.3576}
  S_F: {value: 0.71271}
  S_nitro: {value: -2.6767}
  S_OH: {value: 2.1756}
  S_NH: {value: 0.99134}
  S_amide: {value: 3.2028}
  S_alcohol: {value: 0.31777}
  S_phenol: {value: 0.81664}
  S_acid: {value: 1.5546}
  S_u: {value: 0.34392}
  S_ux: {value: 2.3879}
  S_i: {value: 0.095367}
  S_ix: {value: 0.6523}
  C0: {value: -3.1149}
  C_x: {value: -1.0369}
  C_n: {value: -0.10565}
  C_tau: {value: -0.068334}
  C_OH: {value: -2.264}
  C_NH: {value: -1.5915}
  C_alcohol: {value: -1.508}
  C_phenol: {value: -1.2737}
  C_acid: {value: -3.8108}
  C_u: {value: -1.3117}
  C_ux: {value: -4.4392}
  C_i: {value: 1.15}
  C_ix: {value: 0.28351}
  D0: {value: 5.6447}
  D_n: {value: 0.69446}
  D_tau: {value: 0.76125}
  D_OH: {value: -10.579}
  D_alcohol: {value: 12.487}
  D_u: {value: 6.9267}
  D_ux: {value: 16.715}
  D_i: {value: -1.1218}
  D_ix: {value: -1.5266}
  E0: {value: 7.5899}
  E_n: {value: 1.1758}
  E_u: {value: 9.2506}
  E_i: {value: -1.5126}
  E_ix: {value: 0.38058}
population:
  order: [S0, C0, D0, E0, Tb]
  scale:
    associating:
    - [0.3193, -1.028, 0.15022, 10.247, 0.0]
    - [-1.028, 9.9218, -8.9586, -71.609, 0.0]
    - [0.15022, -8.9586, 82.529, -106.36, 0.0]
    - [10.247, -71.609, -106.36, 2075.3, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    inorganic:
    - [1.5675, -0.36683, 0.34438, 1.9575, 0.0]
    - [-0.36683, 2.9382, -2.6326, -9.6883, 0.0]
    - [0.34438, -2.6326, 12.884, -0.81051, 0.0]
    - [1.9575, -9.6883, -0.81051, 222.89, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    nonpolar:
    - [0.03142, -0.010227, -0.058889, -0.10324, 0.0]
    - [-0.010227, 0.28989, -0.19713, -2.784, 0.0]
    - [-0.058889, -0.19713, 9.2967, -4.2662, 0.0]
    - [-0.10324, -2.784, -4.2662, 218.25, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    polar:
    - [0.087258, -0.13758, -0.045127, -0.438, 0.0]
    - [-0.13758, 1.9432, -3.8791, -11.636, 0.0]
    - [-0.045127, -3.8791, 53.822, -34.263, 0.0]
    - [-0.438, -11.636, -34.263, 692.14, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    unknown:
    - [0.34338, -0.5631, 1.3875, -1.1899, 0.0]
    - [-0.5631, 1.9673, -4.822, -2.0566, 0.0]
    - [1.3875, -4.822, 47.846, -88.136, 0.0]
    - [-1.1899, -2.0566, -88.136, 704.6, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
  dof: 4
  by: structure
range:
  Tb: [23.654, 932.74]
  T/Tb: [0.45, 1.35]
checks:
- {T: 350.0, Tb: 452.0, structure: 'associating heavy:9 O:1 OH:1 flexibility:5', P: 1873.6539454188949}
- {T: 350.0, Tb: 452.0, structure: inorganic, P: 3611.8026964761057}
- {T: 350.0, Tb: 452.0, structure: unknown, P: 2758.0188316293743}
provenance: {created: '2026-12-21T04:38:09Z', fitlab: 0.1.0, numpy: 2.4.6, note: Fitted by fits/general/vapor_pressure.py to the tabulated data of 2167 compounds
    in chemicals 1.5.2.}
