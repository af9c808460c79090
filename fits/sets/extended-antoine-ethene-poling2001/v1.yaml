format: 1
name: extended-antoine-ethene-poling2001
version: 1
model: extended-antoine
equation: log10(P/Pa) = A - B/(T/K + C) + 0.43429*x^n + E*x^8 + F*x^12; x = max(0, (T/K - T0)/(Tc/K))
origin: published
citation: Poling, Prausnitz and O'Connell (2001), as tabulated in the chemicals package
compound: {name: ethene}
units: {P: Pa, T: K, Tc: K}
constants:
  Tc: {value: 282.34, source: 'Poling, Prausnitz and O''Connell (2001), as tabulated in the chemicals package'}
parameters:
  A: {value: 8.91382}
  B: {value: 596.53}
  C: {value: -16.78}
  'n': {value: 2.79132}
  E: {value: 9.717}
  F: {value: 52.77}
  T0: {value: 174.15}
range:
  T: [188.15, 273.15]
checks:
- {T: 188.15, P: 271001.3468162552}
- {T: 230.64999999999998, P: 1347398.9639989228}
- {T: 273.15, P: 4099112.747953569}
provenance: {created: '2026-12-20T02:17:16Z', fitlab: 0.1.0, numpy: 2.4.6}
