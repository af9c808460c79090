format: 1
name: generalized-antoine-ethene-ali2020
version: 1
model: generalized-antoine
equation: ln(P/Pc) = A - B/(C + T/Tc)
origin: published
citation: N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020
compound: {name: Ethene(Ethylene)}
units: {P: Pa, T: K, Tc: K, Pc: Pa}
constants:
  Tc: {value: 282.34, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
  Pc: {value: 5040100.0, source: 'N. M. A. Ali, PhD thesis, Sudan University of Science and Technology, 2020'}
parameters:
  A: {value: 5.367}
  B: {value: 5.062}
  C: {value: -0.057}
range:
  T: [169.42, 282.34]
checks:
- {T: 169.42, P: 96628.17788183564}
- {T: 225.88, P: 1187398.9217528782}
- {T: 282.34, P: 5035190.566650089}
provenance: {created: '2026-12-20T01:20:57Z', fitlab: 0.1.0, numpy: 2.4.6}
