# The largest gain over the field's angle, size by size.
name: figure-06
parameters:
  model: full
  size: {from: 4, to: 24}
  temperature: 500 K
  field: [0.028, 0.06, 0.1]
stages:
  monte-carlo: {until: {velocity: 0.01}, max_hops: 1e7}
cases:
  - {name: axis, direction: 0, field_offset: {from: 0, to: 40, step: 10}}
  - {name: diagonal, direction: 45, field_offset: {from: 0, to: 60, step: 15}}
derived:
  gain: {of: mc_velocity, relative_to: {field_offset: 0}}
summaries:
  best: {maximum: gain, over: field_offset}
plots:
  - {x: size, y: best, series: field, panels: case}
checks:
  - name: on the axis, even islands gain more than odd ones
    of: best
    where: {case: axis, field: 0.1, size: [6, 8, 10, 12, 14]}
    exceeds: {size: [5, 7, 9, 11, 13]}
  - name: on the diagonal, odd islands gain more than even ones
    of: best
    where: {case: diagonal, field: 0.1, size: [5, 7, 9, 11, 13]}
    exceeds: {size: [6, 8, 10, 12, 14]}
    known_to_differ: at this field 7 atoms gain nothing, like 6 and 8
profiles:
  quick:
    leaves_out: all sizes but 6 to 9, the two weaker fields, and four fifths of the hops
    set:
      parameters.size: {from: 6, to: 9}
      parameters.field: 0.1
      stages.monte-carlo.max_hops: 2e6
