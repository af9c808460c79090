format: 1
name: generalized-antoine-2-propanamine-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 2-Propanamine (Methyl ethyl amine)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 471.8, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4540000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.436}
  B: {value: 3.324}
  C: {value: -0.251}
range:
  T: [304.93, 471.8]
checks:
- {T: 304.93, P: 85467.31602756018}
- {T: 388.365, P: 1149494.891613266}
- {T: 471.8, P: 4531304.146352454}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
