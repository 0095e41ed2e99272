# A field along the axis stretches an island into a band of three, two and at last one row.
name: figure-03
parameters:
  model: full
  size: [10, 11, 20, 21, 50, 100]
  temperature: 500 K
  field: [0.005, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4]
stages:
  monte-carlo: {until: {width: 0.01, thickness: 0.01}, max_hops: 2e8}
plots:
  - {x: field, y: [mc_thickness, mc_width], series: size, log: x}
checks:
  - {name: from 50 atoms on there is a step at three rows, of: mc_width, where: {size: {from: 50}, field: [0.05, 0.075, 0.1]}, equals: 3, within: 0.3}
  - {name: a stronger field leaves two rows, of: mc_thickness, where: {size: {from: 20}, field: 0.2}, equals: 2, within: 0.3}
  - {name: the strongest leave one, of: mc_thickness, where: {field: {from: 0.3}}, equals: 1, within: 0.3}
  - name: the thickness of large islands dips near 0.02 eV
    of: mc_thickness
    where: {size: {from: 50}}
    local_dip_over: field
    between: [0.01, 0.03]
profiles:
  quick:
    leaves_out: all sizes but two, some fields, and most of the hops
    set:
      parameters.size: [20, 50]
      parameters.field: [0.02, 0.03, 0.05, 0.1, 0.2, 0.3]
      stages.monte-carlo.max_hops: 5e6
