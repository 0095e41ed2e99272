# Large islands in a ratchet: a deep minimum at intermediate periods.
name: figure-17
parameters:
  model: full
  temperature: 600 K
  drive: ratchet
  switching: periodic
  share: 0.25
stages:
  monte-carlo: {until: {velocity: {relative: 0.05, absolute: 5e-9}}, max_hops: 2e8}
cases:
  - {name: periods, size: [20, 30, 50], field: 0.04, period: [10, 100, {from: 1e3, to: 1e6, count: 7, scale: log}, .inf]}
  - {name: sizes, size: [4, 5, 8, 9, 12, 13, 20, 50, 91], field: [0.02, 0.04, 0.06], period: [1e4, 1e5, 1e6]}
summaries:
  lowest_velocity: {minimum: mc_velocity, over: period}
plots:
  - {x: period, y: mc_velocity, series: size, where: {case: periods}, log: x}
  - {x: size, y: lowest_velocity, series: field, where: {case: sizes}, log: x}
checks:
  - name: large islands are slowest at periods of 1e4 to 1e6
    of: mc_velocity
    where: {case: periods}
    dip_over: period
    between: [1e4, 1e6]
  - {name: there they go backwards, of: lowest_velocity, where: {case: periods}, sign: negative}
  - {name: so do all islands above 10 atoms, of: lowest_velocity, where: {case: sizes, size: {from: 11}, field: {from: 0.04}}, sign: negative}
profiles:
  quick:
    leaves_out: most sizes, fields and periods, and most of the hops
    set:
      cases.periods.size: 20
      cases.periods.period: [1e3, 1e4, 1e5, .inf]
      cases.sizes.size: [13, 20]
      cases.sizes.field: 0.04
      cases.sizes.period: [1e4, 1e5]
      stages.monte-carlo.max_hops: 3e7
