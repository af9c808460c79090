format: 1
name: generalized-antoine-methyl-formate-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methyl formate}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 487.2, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 6000000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.853}
  B: {value: 3.897}
  C: {value: -0.197}
range:
  T: [304.9, 487.2]
checks:
- {T: 304.9, P: 86904.27332314276}
- {T: 396.04999999999995, P: 1373746.343767566}
- {T: 487.2, P: 5999693.656637721}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
