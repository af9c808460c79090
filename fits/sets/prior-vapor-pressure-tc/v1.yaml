format: 3
name: prior-vapor-pressure-tc
version: 1
model: structural-wagner
equation: ln(P/Pc) = (a*tau + b*tau^1.5 + c*tau^2.5 + d*tau^5)/Tr, with the a that gives omega; Tr = T/Tc, tau = 1 - Tr, b = b0 + sum(b_k*k), and so c and d; k is
  omega, p = ln(Pc/4 MPa), or 1 if present (alcohol, phenol, acid)
origin: fitted
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants: {}
parameters:
  b0: {value: 1.2399}
  b_omega: {value: 2.9832}
  b_p: {value: 0.058515}
  b_alcohol: {value: 0.2951}
  b_phenol: {value: 1.6862}
  b_acid: {value: -0.36653}
  c0: {value: -0.86834}
  c_omega: {value: -7.1211}
  c_p: {value: 0.44483}
  c_alcohol: {value: -1.5417}
  c_phenol: {value: -1.3121}
  c_acid: {value: -1.377}
  d0: {value: -1.4541}
  d_omega: {value: -3.9372}
  d_p: {value: 0.49128}
  d_alcohol: {value: -4.4854}
  d_phenol: {value: -1.5601}
  d_acid: {value: 1.8321}
population:
  order: [b0, c0, d0]
  scale:
    associating:
    - [0.903, -0.87704, -0.6208]
    - [-0.87704, 3.5414, -2.9718]
    - [-0.6208, -2.9718, 13.694]
    inorganic:
    - [0.59461, -0.32857, 0.12752]
    - [-0.32857, 1.0293, -0.38994]
    - [0.12752, -0.38994, 1.7299]
    nonpolar:
    - [0.51606, -0.34933, 0.13961]
    - [-0.34933, 0.52941, -0.49445]
    - [0.13961, -0.49445, 1.3078]
    polar:
    - [1.1142, -0.75841, -0.69301]
    - [-0.75841, 1.1661, -0.29875]
    - [-0.69301, -0.29875, 3.8222]
    unknown:
    - [0.71184, -0.47454, -0.19332]
    - [-0.47454, 0.93052, -0.40612]
    - [-0.19332, -0.40612, 2.7439]
  dof: 4
  by: structure
range:
  Tr: [0.35, 1.0]
checks:
- {T: 350.0, Tc: 630.0, Pc: 2750000.0, omega: 0.53, structure: 'associating heavy:9 O:1 OH:1 flexibility:5', P: 2146.780831471567}
- {T: 350.0, Tc: 630.0, Pc: 2750000.0, omega: 0.53, structure: inorganic, P: 2744.5376958362385}
- {T: 350.0, Tc: 630.0, Pc: 2750000.0, omega: 0.53, structure: unknown, P: 2744.5376958362385}
provenance: {created: '2026-12-21T04:41:02Z', fitlab: 0.1.0, numpy: 2.4.6, note: Fitted by fits/general/vapor_pressure.py to the tabulated data of 276 compounds in
    chemicals 1.5.2.}
