# Cycles in a rapidly pulsed field, which flips to help each move.
name: figure-20
parameters:
  temperature: 600 K
  field: 0.06
  drive: pulsed
  period: [1, 10, 100]
stages: [cycles]
cases:
  - {name: axis, size: 9, direction: 0, swing: 20}
  - {name: diagonal, size: 10, direction: 45, swing: 25}
derived:
  relative_width: {of: cycle_width, relative_to: {drive: constant}}
plots:
  - {x: period, y: cycle_velocity}
checks:
  - {name: at the shortest period the field flips along the cycle, of: cycle_flips, where: {period: 1}, above: 0}
  - {name: the cycle is as wide as in a constant field, of: relative_width, equals: 1, within: 1e-9}
