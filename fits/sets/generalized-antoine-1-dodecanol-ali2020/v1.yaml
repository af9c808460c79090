format: 1
name: generalized-antoine-1-dodecanol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 1-Dodecanol}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 720.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2080000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 10.814}
  B: {value: 12.51}
  C: {value: 0.157}
range:
  T: [537.79, 720.0]
checks:
- {T: 537.79, P: 100943.85340284316}
- {T: 628.895, P: 552236.349914495}
- {T: 720.0, P: 2083234.872426183}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
