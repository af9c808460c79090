format: 1
name: generalized-antoine-1-3-butadiene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,3- Butadiene'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 425.15, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 4330000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.061}
  B: {value: 5.805}
  C: {value: -0.042}
range:
  T: [268.62, 425.15]
checks:
- {T: 268.62, P: 98731.5856364874}
- {T: 346.885, P: 1026048.5166313134}
- {T: 425.15, P: 4336504.400306724}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
