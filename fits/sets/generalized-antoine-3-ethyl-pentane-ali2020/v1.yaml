format: 1
name: generalized-antoine-3-ethyl-pentane-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: 3-Ethyl pentane}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 540.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2890000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 3.692}
  B: {value: 2.405}
  C: {value: -0.349}
range:
  T: [366.63, 540.5]
checks:
- {T: 366.63, P: 78101.0984025953}
- {T: 453.565, P: 857852.7875022073}
- {T: 540.5, P: 2883313.246940574}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
