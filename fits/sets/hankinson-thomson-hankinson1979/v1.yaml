format: 1
name: hankinson-thomson-hankinson1979
version: 1
model: hankinson-thomson
equation: V = Vc*V0*(1 - omega*Vd); V0 = 1 + a*tau^(1/3) + b*tau^(2/3) + c*tau + d*tau^(4/3), Vd = (e + f*Tr + g*Tr^2 + h*Tr^3)/(Tr - 1.00001), Tr = T/Tc, tau = 1
  - Tr
origin: published
citation: R. W. Hankinson and G. H. Thomson, AIChE J. 25, 653 (1979)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a: {value: -1.52816}
  b: {value: 1.43907}
  c: {value: -0.81446}
  d: {value: 0.190454}
  e: {value: -0.296123}
  f: {value: 0.386914}
  g: {value: -0.0427258}
  h: {value: -0.0480645}
range:
  Tr: [0.25, 0.95]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 9.355057431327147e-05}
- {T: 355.2, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.00011475322033701975}
- {T: 562.4, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.00017991888431606072}
provenance: {created: '2026-12-20T01:20:56Z', fitlab: 0.1.0, numpy: 2.4.6, note: The authors use a fitted V* and omega(SRK); give those as Vc and omega if you have
    them.}
