format: 3
name: recommended-vapor-pressure-tb
version: 1
model: structural-clarke-glew
equation: ln(P/atm) = S*(1 - 1/t) + C*(ln(t) + 1/t - 1) + D*(t - 1/t - 2*ln(t))/2 + E*(t^2 - 6*t + 3 + 2/t + 6*ln(t))/12; t = T/Tb, S = S0 + sum(S_k*k), and so C,
  D and E; k is n (heavy atoms), tau (flexibility), a count over n (branch, O, N, F, nitro) or over sqrt(n) (OH, NH, amide), 1 if present (alcohol, phenol, acid),
  or x = ln(Tb/400 K); in their place an unknown structure has u = 1 and ux = x, and an inorganic one i = 1 and ix = x
origin: fitted
units: {P: Pa, T: K, Tb: K}
constants: {}
parameters:
  S0: {value: 10.982}
  S_x: {value: 1.3983}
  S_n: {value: 1.0629e-05}
  S_tau: {value: 0.043741}
  S_branch: {value: -0.8387}
  S_O: {value: 1.8782}
  S_N: {value: 1.4159}
  S_F: {value: 0.66576}
  S_nitro: {value: -2.4112}
  S_OH: {value: 2.2581}
  S_NH: {value: 0.98404}
  S_amide: {value: 3.077}
  S_alcohol: {value: 0.32902}
  S_phenol: {value: 0.85973}
  S_acid: {value: 1.5973}
  S_u: {value: 0.37859}
  S_ux: {value: 2.3507}
  S_i: {value: 0.29307}
  S_ix: {value: 1.0097}
  C0: {value: -3.0425}
  C_x: {value: -0.89533}
  C_n: {value: -0.1109}
  C_tau: {value: -0.073833}
  C_OH: {value: -3.4752}
  C_NH: {value: -1.5459}
  C_alcohol: {value: -0.81065}
  C_phenol: {value: -0.93791}
  C_acid: {value: -3.5916}
  C_u: {value: -1.4336}
  C_ux: {value: -4.3752}
  C_i: {value: 0.82638}
  D0: {value: 5.0331}
  D_n: {value: 0.62942}
  D_tau: {value: 0.92946}
  D_OH: {value: -1.8729}
  D_alcohol: {value: 5.4506}
  D_u: {value: 7.4831}
  D_ux: {value: 16.575}
  D_i: {value: -3.7686}
  D_ix: {value: -3.1054}
  E0: {value: 10.86}
  E_n: {value: 1.325}
  E_u: {value: 7.3731}
  E_i: {value: 2.4754}
population:
  order: [S0, C0, D0, E0, Tb]
  scale:
    associating:
    - [0.27567, -0.8753, 1.3954, 0.14477, 0.0]
    - [-0.8753, 11.95, -37.976, 38.044, 0.0]
    - [1.3954, -37.976, 332.13, -879.98, 0.0]
    - [0.14477, 38.044, -879.98, 3991.5, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 2.9052]
    inorganic:
    - [0.64943, -0.82504, 0.78285, 4.8482, 0.0]
    - [-0.82504, 3.0682, -6.915, 0.12761, 0.0]
    - [0.78285, -6.915, 55.882, -141.7, 0.0]
    - [4.8482, 0.12761, -141.7, 779.78, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 2.9052]
    nonpolar:
    - [0.034217, -0.025294, 0.14295, -0.94539, 0.0]
    - [-0.025294, 0.42015, -1.5713, 1.8616, 0.0]
    - [0.14295, -1.5713, 26.039, -70.874, 0.0]
    - [-0.94539, 1.8616, -70.874, 482.4, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 2.9052]
    polar:
    - [0.060793, -0.096067, 0.54861, -4.5371, 0.0]
    - [-0.096067, 3.3246, -26.117, 68.354, 0.0]
    - [0.54861, -26.117, 321.2, -892.66, 0.0]
    - [-4.5371, 68.354, -892.66, 3270.1, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 2.9052]
    unknown:
    - [0.3549, -0.73394, 3.7635, -11.117, 0.0]
    - [-0.73394, 2.8549, -14.208, 32.748, 0.0]
    - [3.7635, -14.208, 133.03, -381.49, 0.0]
    - [-11.117, 32.748, -381.49, 1614.6, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 2.9052]
  dof: 4
  by: structure
range:
  Tb: [23.654, 932.74]
  T/Tb: [0.45, 1.35]
checks:
- {T: 350.0, Tb: 452.0, structure: 'associating heavy:9 O:1 OH:1 flexibility:5', P: 1904.0846684420612}
- {T: 350.0, Tb: 452.0, structure: inorganic, P: 3377.3960021112716}
- {T: 350.0, Tb: 452.0, structure: unknown, P: 2738.1901878504777}
provenance: {created: '2026-12-21T04:27:04Z', fitlab: 0.1.0, numpy: 2.4.6, note: Fitted by fits/general/vapor_pressure.py to 2620 tabulated curves of 2018 compounds
    in chemicals 1.5.2.}
