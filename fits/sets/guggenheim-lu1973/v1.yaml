format: 1
name: guggenheim-lu1973
version: 1
model: guggenheim
equation: Vc/V = 1 + (a0 + a1*omega)*tau + (b0 + b1*omega)*tau^(1/3); tau = 1 - T/Tc
origin: published
citation: Lu and Chiu, J. Chem. Eng. Data 18 (1973), as given by Al-Rubaiee (2009)
units: {V: m3/mol, T: K, Tc: K, Vc: m3/mol}
constants: {}
parameters:
  a0: {value: 0.73098}
  a1: {value: 0.28908}
  b0: {value: 1.75238}
  b1: {value: 0.74293}
range:
  Tr: [0.25, 1.0]
checks:
- {T: 148.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 9.370604838367811e-05}
- {T: 370.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.00011680855895353532}
- {T: 592.0, Tc: 592.0, Vc: 0.000316, omega: 0.26, V: 0.000316}
provenance: {created: '2026-12-20T01:29:23Z', fitlab: 0.1.0, numpy: 2.4.6, note: The authors scale by V(0.6 Tc)/(0.3862 - 0.0866*omega); give that as Vc if you have
    it.}
