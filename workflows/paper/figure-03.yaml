# A field along the axis stretches an island into a band of three, two and at last one row.
name: figure-03
parameters:
  model: full
  size: [10, 11, 20, 21, 50, 100]
  temperature: 500 K
  field: [0.005, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4]
stages:
  monte-carlo: {until: {width: 0.01, thickness: 0.01}, max_hops: 2e7}
plots:
  - {x: field, y: [mc_thickness, mc_width], series: size}
checks:
  - {name: 50 atoms form three rows, of: mc_width, where: {size: 50, field: 0.05}, equals: 3, within: 0.3}
  - {name: a stronger field leaves two rows, of: mc_thickness, where: {size: {to: 50}, field: 0.15}, equals: 2, within: 0.3}
  - {name: the strongest leaves one, of: mc_thickness, where: {size: {to: 50}, field: 0.4}, equals: 1, within: 0.3}
  - name: the thickness of large islands dips near 0.02 eV
    of: mc_thickness
    where: {size: {from: 20}, field: {to: 0.05}}
    dip_over: field
    between: [0.01, 0.03]
    known_to_differ: for 20 atoms it falls steadily through 0.005, 0.02 and 0.05 eV
profiles:
  quick:
    leaves_out: all sizes but two, some fields, and nine tenths of the hops
    set:
      parameters.size: [11, 20]
      parameters.field: [0.005, 0.02, 0.05, 0.1, 0.15, 0.25, 0.4]
      stages.monte-carlo.max_hops: 2e6
