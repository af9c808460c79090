format: 1
name: generalized-antoine-propyl-ethanoate-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Propyl ethanoate (Propyl acetate)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 549.4, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3329999.9999999995, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.254}
  B: {value: 5.369}
  C: {value: -0.141}
range:
  T: [374.65, 549.4]
checks:
- {T: 374.65, P: 84702.97166642688}
- {T: 462.025, P: 807805.0116325218}
- {T: 549.4, P: 3342373.7825970245}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
