format: 1
name: generalized-antoine-methanethiol-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Methanethiol(Methyl mercaptan)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 470.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 7230000.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 6.03}
  B: {value: 5.93}
  C: {value: -0.0167}
range:
  T: [279.11, 470.0]
checks:
- {T: 279.11, P: 103688.16067733827}
- {T: 374.555, P: 1503615.483136619}
- {T: 470.0, P: 7224847.529904758}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
