format: 1
name: generalized-antoine-propene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Propene(Propylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 364.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4610000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.08}
  B: {value: 4.463}
  C: {value: -0.121}
range:
  T: [225.46, 364.8]
checks:
- {T: 225.46, P: 93389.35847431529}
- {T: 295.13, P: 1129172.429499698}
- {T: 364.8, P: 4622183.534337723}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
