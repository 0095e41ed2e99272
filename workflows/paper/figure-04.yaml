# A field that is turned away from the direction can drive an island faster along it.
name: figure-04
parameters:
  temperature: 500 K
  size: {from: 6, to: 12}
stages: [transport]
cases:
  - {name: axis, direction: 0, field: 0.08, field_offset: &axis {from: 0, to: 45, step: 5}}
  - {name: axis-fields, size: 12, direction: 0, field: [0.01, 0.04, 0.08, 0.11], field_offset: *axis}
  - {name: diagonal, direction: 45, field: 0.07, field_offset: &diagonal {from: 0, to: 70, step: 5}}
  - {name: diagonal-fields, size: 11, direction: 45, field: [0.01, 0.04, 0.07, 0.11], field_offset: *diagonal}
derived:
  gain: {of: velocity, relative_to: {field_offset: 0}}
summaries:
  best: {maximum: gain, over: field_offset}
plots:
  - {x: field_offset, y: gain, panels: case}
checks:
  - name: beyond 10 atoms, the axis is fastest with the field at 15 to 25°
    of: gain
    where: {case: axis, size: {from: 11}}
    peak_over: field_offset
    between: [15, 25]
  - name: beyond 10 atoms, the diagonal is fastest with the field near 70°
    of: gain
    where: {case: diagonal, size: {from: 11}}
    peak_over: field_offset
    between: [20, 35]
  - name: it has a second peak near 105°
    of: gain
    where: {case: diagonal, size: {from: 11}}
    local_peak_over: field_offset
    between: [55, 65]
  - {name: 6 atoms gain nothing, of: best, where: {size: 6}, below: 1.001}
profiles:
  quick:
    leaves_out: islands above 9 atoms, and so the paper's peaks
    set: {parameters.size: {from: 6, to: 9}, cases.axis-fields.size: 8, cases.diagonal-fields.size: 9}
