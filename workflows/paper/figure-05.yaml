# The gain from a turned field, for 20 atoms.
name: figure-05
parameters:
  model: full
  size: 20
  temperature: 600 K
  field: [0.01, 0.04, 0.06, 0.08, 0.12]
stages:
  monte-carlo: {until: {velocity: 0.005}, max_hops: 5e6}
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
    of: mc_velocity
    where: {case: axis, field: [0.06, 0.08]}
    peak_over: field_offset
    between: [15, 25]
  - name: above 0.1 eV the peak moves up, to at most 35°
    of: mc_velocity
    where: {case: axis, field: 0.12}
    peak_over: field_offset
    between: [25, 35]
  - name: where the diagonal gains, it is fastest with the field near 70°
    of: mc_velocity
    where: {case: diagonal, field: 0.04}
    peak_over: field_offset
    between: [20, 35]
  - name: it has a second peak near 105°
    of: mc_velocity
    where: {case: diagonal, field: {from: 0.06}}
    local_peak_over: field_offset
    between: [55, 65]
  - {name: its gain is gone in strong fields, of: gain, where: {case: diagonal, field: 0.12, field_offset: {from: 10}}, below: 1}
profiles:
  quick:
    leaves_out: most fields, every other angle, and most of the hops
    set:
      cases.axis.field: [0.08, 0.12]
      cases.axis.field_offset: {from: 0, to: 40, step: 10}
      cases.diagonal.field: [0.04, 0.12]
      cases.diagonal.field_offset: [0, 30, 45, 60, 70]
      stages.monte-carlo.max_hops: 1e6
