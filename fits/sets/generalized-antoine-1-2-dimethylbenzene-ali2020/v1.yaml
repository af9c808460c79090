format: 1
name: generalized-antoine-1-2-dimethylbenzene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: '1,2-dimethylbenzene(O- Xylene)'}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 630.4, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 3729000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.585}
  B: {value: 6.214}
  C: {value: -0.056}
range:
  T: [417.59, 630.4]
checks:
- {T: 417.59, P: 95763.67566612197}
- {T: 523.995, P: 891590.0621116953}
- {T: 630.4, P: 3737858.9810750256}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
