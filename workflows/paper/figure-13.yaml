# A pulsed field on 20 atoms.
name: figure-13
parameters:
  model: full
  size: 20
  temperature: 600 K
  field: 0.05
  drive: pulsed
  switching: periodic
  period: [{from: 1, to: 1e6, count: 7, scale: log}, .inf]
stages:
  monte-carlo: {until: {velocity: 0.005}, max_hops: 2e8}
cases:
  - {name: axis, direction: 0, swing: [10, 20]}
  - {name: diagonal, direction: 45, swing: [20, 30]}
derived:
  gain: {of: mc_velocity, relative_to: {drive: constant}}
plots:
  - {x: period, y: gain, series: swing, panels: case}
checks:
  - {name: short periods gain less than 5%, of: gain, where: {period: {to: 1e3}}, below: 1.05}
  - {name: an infinite period gains, of: gain, where: {period: .inf}, above: 1}
  - {name: and more than any short one, of: mc_velocity, where: {period: .inf}, exceeds: {period: {to: 1e3}}}
profiles:
  quick:
    leaves_out: the wider swings, every other period, and nearly all the hops
    set:
      parameters.period: [10, 1e3, 1e5, .inf]
      cases.axis.swing: 10
      cases.diagonal.swing: 20
      stages.monte-carlo.max_hops: 2e6
