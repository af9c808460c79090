format: 1
name: hankinson-thomson-alrubaiee2009
version: 1
model: hankinson-thomson
equation: V = Vc*V0*(1 - omega*Vd); V0 = 1 + a*tau^(1/3) + b*tau^(2/3) + c*tau + d*tau^(4/3), Vd = (e + f*Tr + g*Tr^2 + h*Tr^3)/(Tr - 1.00001), Tr = T/Tc, tau = 1
  - Tr
origin: published
citation: A. H. A. Al-Rubaiee, MSc thesis, Nahrain University, 2009
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a: {value: -1.22916}
  b: {value: 0.08728}
  c: {value: 1.283902}
  d: {value: -0.902008}
  e: {value: -0.70748}
  f: {value: 1.77118}
  g: {value: -1.70029}
  h: {value: 0.636584}
range:
  Tr: [0.25, 1.0]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 8.39207918049719e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.00011581814895686031}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.0002667039999989054}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6, note: The text prints d without its sign; the thesis's program and results have -0.902008.}
