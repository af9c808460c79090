format: 1
name: schroeder-schroeder1949
version: 1
model: schroeder
equation: V/(cm3/mol) = light*(nC + nH + nO + nN) + S*nS + F*nF + Cl*nCl + Br*nBr + I*nI + bond*(double + 2*triple) + ring if there is any, at the normal boiling
  point
origin: published
citation: Schroeder (1949), as given by Al-Rubaiee (2009)
units: {V: m3/mol}
constants: {}
parameters:
  light: {value: 7.0}
  S: {value: 21.0}
  F: {value: 10.5}
  Cl: {value: 24.5}
  Br: {value: 31.5}
  I: {value: 38.5}
  bond: {value: 7.0}
  ring: {value: -7.0}
range: {}
checks:
- {formula: 'C7H8 double:3 ring6', V: 0.00011899999999999999}
provenance: {created: '2026-12-20T01:29:24Z', fitlab: 0.1.0, numpy: 2.4.6}
