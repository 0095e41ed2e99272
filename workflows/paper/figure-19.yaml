# The cycles that carry 10 and 12 atoms.
name: figure-19
parameters:
  size: [10, 12]
  temperature: 600 K
  field: [0.01, 0.03, 0.06, 0.1, 0.14]
stages: [cycles]
derived:
  relative_length: {of: cycle_length, relative_to: {field: 0.01}}
plots:
  - {x: field, y: cycle_velocity, series: size}
checks:
  - {name: the cycle keeps its length at all fields, of: relative_length, equals: 1}
  - {name: it breaks only one bond at a time, of: cycle_bonds_broken, equals: 1}
profiles:
  quick:
    leaves_out: 12 atoms
    set: {parameters.size: 10}
