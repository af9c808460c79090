format: 1
name: generalized-antoine-1-chloro-1-1-2-2-tetrafluoroethane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1-Chloro-1,1,2,2- tetrafluoroethane(R124 )'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 400.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3760000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.621}
  B: {value: 6.468}
  C: {value: -0.023}
range:
  T: [261.38, 400.0]
checks:
- {T: 261.38, P: 98872.9476340065}
- {T: 330.69, P: 902930.4612487475}
- {T: 400.0, P: 3762760.398650845}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
