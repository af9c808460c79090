format: 1
name: generalized-antoine-benzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Benzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 562.05, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4895000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.183}
  B: {value: 4.441}
  C: {value: -0.143}
range:
  T: [353.24, 562.05]
checks:
- {T: 353.24, P: 92890.02534755395}
- {T: 457.645, P: 1167804.5184299257}
- {T: 562.05, P: 4899748.795572558}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
