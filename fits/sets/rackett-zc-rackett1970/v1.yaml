format: 1
name: rackett-zc-rackett1970
version: 1
model: rackett-zc
equation: V = Vc*Zc^((1 - T/Tc)^n)
origin: published
citation: H. G. Rackett (1970), as given by Al-Rubaiee (2009)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  'n': {value: 0.2857142857142857}
range:
  Tr: [0.25, 1.0]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, Zc: 0.264, V: 9.266822232408827e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, Zc: 0.264, V: 0.00011551763634770244}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, Zc: 0.264, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6}
