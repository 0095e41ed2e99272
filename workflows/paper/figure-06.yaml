# The largest gain over the field's angle, size by size.
name: figure-06
parameters:
  model: full
  size: {from: 4, to: 24}
  temperature: 500 K
  field: [0.028, 0.06, 0.1]
stages:
  monte-carlo: {until: {velocity: 0.01}, max_hops: 2e6}
cases:
  - {name: axis, direction: 0, field_offset: {from: 0, to: 48, step: 8}}
  - {name: diagonal, direction: 45, field_offset: [0, {from: 20, to: 60, step: 10}]}
derived:
  gain: {of: mc_velocity, relative_to: {field_offset: 0}}
summaries:
  largest_gain: {maximum: gain, over: field_offset}
plots:
  - {x: size, y: largest_gain, series: field, panels: case}
checks:
  - name: on the axis, even islands gain more than odd ones
    of: largest_gain
    where: {case: axis, field: 0.1, size: [6, 8, 10, 12, 14]}
    exceeds: {size: [5, 7, 9, 11, 13]}
  - name: on the diagonal, odd islands from 9 atoms on gain more than even ones
    of: largest_gain
    where: {case: diagonal, field: 0.1, size: [9, 11, 13]}
    exceeds: {size: [6, 8, 10, 12, 14]}
  - name: so do 5 and 7 atoms
    of: largest_gain
    where: {case: diagonal, field: 0.1, size: [5, 7]}
    exceeds: {size: [6, 8]}
    known_to_differ: no island below 9 atoms gains anything there
profiles:
  quick:
    leaves_out: all sizes but 6 to 9, and the two weaker fields
    set:
      parameters.size: {from: 6, to: 9}
      parameters.field: 0.1
