format: 1
name: generalized-antoine-1-3-dimethylbenzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,3-dimethylbenzene (m- Xylene)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 617.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3543000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.407}
  B: {value: 3.19}
  C: {value: -0.276}
range:
  T: [412.34, 617.0]
checks:
- {T: 412.34, P: 85469.54894906847}
- {T: 514.67, P: 957581.1528830121}
- {T: 617.0, P: 3546270.4643192114}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
