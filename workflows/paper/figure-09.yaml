# The relaxation time against the field, relative to that without one.
name: figure-09
parameters:
  size: {from: 3, to: 12}
  temperature: 600 K
  field: {from: 0, to: 0.1, step: 0.01}
stages:
  relaxation: {count: 1}
derived:
  slowing: {of: relaxation_time, relative_to: {field: 0}}
summaries:
  slowest: {maximum: slowing, over: field}
plots:
  - {x: field, y: slowing, series: size}
  - {x: size, y: relaxation_time, where: {field: 0}}
checks:
  - name: 9 and 11 atoms have a local maximum near 0.06 eV
    of: slowing
    where: {size: [9, 11]}
    local_peak_over: field
    between: [0.05, 0.07]
  - name: 10 and 12 atoms have one near 0.03 eV
    of: slowing
    where: {size: [10, 12]}
    local_peak_over: field
    between: [0.02, 0.04]
  - {name: the effect is strongest for 9 atoms, of: slowest, where: {size: 9}, exceeds: {size: [10, 11, 12]}}
profiles:
  quick:
    leaves_out: 11 and 12 atoms
    set: {parameters.size: {from: 3, to: 10}}
