format: 1
name: generalized-antoine-n-undecane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: n-Undecane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 639.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 1948999.9999999998, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.943}
  B: {value: 4.905}
  C: {value: -0.175}
range:
  T: [469.08, 639.0]
checks:
- {T: 469.08, P: 114984.86450047097}
- {T: 554.04, P: 620393.6441776947}
- {T: 639.0, P: 1944221.9572695144}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
