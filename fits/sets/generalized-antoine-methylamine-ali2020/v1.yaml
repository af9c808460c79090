format: 1
name: generalized-antoine-methylamine-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methylamine}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 430.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 7420000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.682}
  B: {value: 4.977}
  C: {value: -0.124}
range:
  T: [266.82, 430.0]
checks:
- {T: 266.82, P: 96544.10107730236}
- {T: 348.40999999999997, P: 1543081.6425624248}
- {T: 430.0, P: 7423660.080493618}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
