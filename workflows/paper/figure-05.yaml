# The gain from a turned field, for 20 atoms.
name: figure-05
parameters:
  model: full
  size: 20
  temperature: 600 K
  field: [0.01, 0.04, 0.06, 0.08, 0.12]
stages:
  monte-carlo: {until: {velocity: 0.005}, max_hops: 2e7}
cases:
  - {name: axis, direction: 0, field_offset: [{from: 0, to: 45, step: 5}, 60]}
  - {name: diagonal, direction: 45, field_offset: [0, 10, {from: 20, to: 70, step: 5}]}
derived:
  gain: {of: mc_velocity, relative_to: {field_offset: 0}}
summaries:
  best: {maximum: gain, over: field_offset}
plots:
  - {x: field_offset, y: gain, series: field, panels: case}
checks:
  - name: moderate fields drive the axis fastest at 15 to 25°
    of: gain
    where: {case: axis, field: [0.06, 0.08]}
    peak_over: field_offset
    between: [15, 25]
  - name: above 0.1 eV the peak moves up, to at most 35°
    of: gain
    where: {case: axis, field: 0.12}
    peak_over: field_offset
    between: [25, 35]
  - name: the diagonal is fastest with the field near 70°
    of: gain
    where: {case: diagonal, field: [0.06, 0.08]}
    peak_over: field_offset
    between: [20, 35]
profiles:
  quick:
    leaves_out: three of the five fields, every other angle, and nine tenths of the hops
    set:
      parameters.field: [0.06, 0.12]
      cases.axis.field_offset: {from: 0, to: 50, step: 10}
      cases.diagonal.field_offset: {from: 0, to: 60, step: 15}
      stages.monte-carlo.max_hops: 2e6
