format: 3
name: recommended-vapor-pressure-tb
version: 1
model: structural-clarke-glew
equation: ln(P/atm) = S*(1 - 1/t) + C*(ln(t) + 1/t - 1) + D*(t - 1/t - 2*ln(t))/2 + E*(t^2 - 6*t + 3 + 2/t + 6*ln(t))/12; t = T/Tb, S = S0 + sum(S_k*k), and so C,
  D and E; k is n (heavy atoms), tau (flexibility), a count over n (branch, O, N, F, nitro) or over sqrt(n) (OH, NH, amide), 1 if present (alcohol, phenol, acid,
  mixed for an alcohol with another O or N), or x = ln(Tb/400 K) kept within -1.3 and 0.7; in their place an unknown structure has u = 1 and ux = x, and an inorganic
  one i = 1 and ix = ln(Tb/400 K)
origin: fitted
units: {P: Pa, T: K, Tb: K}
constants: {}
parameters:
  S0: {value: 10.991}
  S_x: {value: 1.4312}
  S_n: {value: -0.0043375}
  S_tau: {value: 0.048902}
  S_branch: {value: -0.86299}
  S_O: {value: 2.0145}
  S_N: {value: 1.3938}
  S_F: {value: 0.7202}
  S_nitro: {value: -2.8033}
  S_OH: {value: 2.5888}
  S_NH: {value: 1.0059}
  S_amide: {value: 3.3757}
  S_alcohol: {value: 0.30316}
  S_mixed: {value: -1.0968}
  S_phenol: {value: 0.81866}
  S_acid: {value: 1.5576}
  S_u: {value: 0.3434}
  S_ux: {value: 2.388}
  S_i: {value: 0.094966}
  S_ix: {value: 0.65225}
  C0: {value: -3.1201}
  C_x: {value: -1.0395}
  C_n: {value: -0.10539}
  C_tau: {value: -0.067316}
  C_OH: {value: -1.6996}
  C_NH: {value: -1.6451}
  C_alcohol: {value: -2.4752}
  C_phenol: {value: -1.2572}
  C_acid: {value: -3.8247}
  C_u: {value: -1.3064}
  C_ux: {value: -4.4384}
  C_i: {value: 1.1566}
  C_ix: {value: 0.28393}
  D0: {value: 5.6343}
  D_n: {value: 0.69701}
  D_tau: {value: 0.76374}
  D_OH: {value: -10.863}
  D_alcohol: {value: 13.072}
  D_u: {value: 6.9374}
  D_ux: {value: 16.716}
  D_i: {value: -1.1121}
  D_ix: {value: -1.5273}
  E0: {value: 7.5374}
  E_n: {value: 1.1974}
  E_u: {value: 9.3012}
  E_i: {value: -1.4716}
  E_ix: {value: 0.38805}
population:
  order: [S0, C0, D0, E0, Tb]
  scale:
    associating:
    - [0.46992, -1.1889, -0.26849, 13.59, 0.0]
    - [-1.1889, 13.367, -10.574, -106.49, 0.0]
    - [-0.26849, -10.574, 125.86, -182.49, 0.0]
    - [13.59, -106.49, -182.49, 3186.9, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    inorganic:
    - [2.448, -0.56669, 0.52551, 3.0273, 0.0]
    - [-0.56669, 4.5572, -4.0503, -15.069, 0.0]
    - [0.52551, -4.0503, 20.061, -1.5535, 0.0]
    - [3.0273, -15.069, -1.5535, 347.31, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    nonpolar:
    - [0.049078, -0.014767, -0.093142, -0.17321, 0.0]
    - [-0.014767, 0.44718, -0.30049, -4.3346, 0.0]
    - [-0.093142, -0.30049, 14.517, -6.6994, 0.0]
    - [-0.17321, -4.3346, -6.6994, 340.78, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    polar:
    - [0.13773, -0.20935, -0.075288, -0.78678, 0.0]
    - [-0.20935, 3.0155, -6.0215, -18.085, 0.0]
    - [-0.075288, -6.0215, 84.21, -53.315, 0.0]
    - [-0.78678, -18.085, -53.315, 1079.7, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
    unknown:
    - [0.53665, -0.8792, 2.1687, -1.8705, 0.0]
    - [-0.8792, 3.0695, -7.5287, -3.1951, 0.0]
    - [2.1687, -7.5287, 74.768, -137.8, 0.0]
    - [-1.8705, -3.1951, -137.8, 1100.9, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 3.0603]
  dof: 4
  by: structure
range:
  Tb: [23.654, 932.74]
  T/Tb: [0.45, 1.35]
checks:
- {T: 350.0, Tb: 452.0, structure: 'associating heavy:9 O:1 OH:1 flexibility:5', P: 1753.5204929186089}
- {T: 350.0, Tb: 452.0, structure: inorganic, P: 3612.4200444591647}
- {T: 350.0, Tb: 452.0, structure: unknown, P: 2758.442355467127}
provenance: {created: '2026-12-21T04:43:41Z', fitlab: 0.1.0, numpy: 2.4.6, note: Fitted by fits/general/vapor_pressure.py to the tabulated data of 2167 compounds
    in chemicals 1.5.2.}
