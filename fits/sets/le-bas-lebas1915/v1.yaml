format: 1
name: le-bas-lebas1915
version: 1
model: le-bas
equation: V/(cm3/mol) = sum(increment*count) over atoms and rings, at the normal boiling point
origin: published
citation: G. Le Bas (1915), as given by Al-Rubaiee (2009)
units: {V: m3/mol}
constants: {}
parameters:
  C: {value: 14.8}
  H: {value: 3.7}
  S: {value: 25.6}
  F: {value: 8.7}
  Cl: {value: 24.6}
  Br: {value: 27.0}
  I: {value: 37.0}
  O_plain: {value: 7.4}
  O_methyl: {value: 9.1}
  O_ethyl: {value: 9.9}
  O_higher: {value: 11.0}
  O_acid: {value: 12.0}
  O_SPN: {value: 8.3}
  N_double: {value: 15.6}
  N_primary: {value: 10.5}
  N_secondary: {value: 12.0}
  ring3: {value: -6.0}
  ring4: {value: -8.5}
  ring5: {value: -11.5}
  ring6: {value: -15.0}
  naphthalene: {value: -30.0}
  anthracene: {value: -47.5}
range: {}
checks:
- {formula: 'C7H8 double:3 ring6', V: 0.00011820000000000001}
provenance: {created: '2026-12-20T01:29:24Z', fitlab: 0.1.0, numpy: 2.4.6}
