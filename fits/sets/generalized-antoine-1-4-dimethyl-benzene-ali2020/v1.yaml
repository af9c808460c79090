format: 1
name: generalized-antoine-1-4-dimethyl-benzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,4-dimethyl benzene(P- Xylene)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 616.3, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3510000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.311}
  B: {value: 3.088}
  C: {value: -0.284}
range:
  T: [411.53, 616.3]
checks:
- {T: 411.53, P: 83706.6664687132}
- {T: 513.915, P: 951951.1334547163}
- {T: 616.3, P: 3503515.438690773}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
