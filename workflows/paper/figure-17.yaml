# Large islands in a ratchet: a deep minimum at intermediate periods.
name: figure-17
parameters:
  model: full
  temperature: 600 K
  drive: ratchet
  switching: periodic
  share: 0.25
stages:
  monte-carlo: {until: {velocity: {absolute: 5e-9}}, max_hops: 2e9}
cases:
  - {name: periods, size: [20, 30, 50], field: 0.04, period: [10, 1e3, 1e4, 1e5, 1e6, .inf]}
  - {name: sizes, size: [4, 5, 8, 9, 12, 13, 20, 35, 56, 91], field: [0.02, 0.04, 0.06], period: [1e4, 1e5, 1e6]}
summaries:
  lowest: {minimum: mc_velocity, over: period}
plots:
  - {x: period, y: mc_velocity, series: size, where: {case: periods}, log: x}
  - {x: size, y: lowest, series: field, where: {case: sizes}, log: x}
checks:
  - name: large islands are slowest at periods of 1e4 to 1e6
    of: mc_velocity
    where: {case: periods}
    dip_over: period
    between: [1e4, 1e6]
  - {name: there they go backwards, of: lowest, where: {case: periods}, sign: negative}
profiles:
  quick:
    leaves_out: most sizes, two of the fields, and nearly all the hops, so that long periods get no result
    set:
      cases.periods.size: 20
      cases.sizes.size: [8, 9, 12]
      cases.sizes.field: 0.04
      stages.monte-carlo.max_hops: 2e6
