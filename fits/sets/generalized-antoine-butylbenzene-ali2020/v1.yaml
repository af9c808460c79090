format: 1
name: generalized-antoine-butylbenzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Butylbenzene}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 660.5, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 2890000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 4.159}
  B: {value: 2.629}
  C: {value: -0.368}
range:
  T: [456.42, 660.5]
checks:
- {T: 456.42, P: 54014.15037481199}
- {T: 558.46, P: 751731.4753664178}
- {T: 660.5, P: 2887659.6822820096}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
