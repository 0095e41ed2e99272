# The reversal of 12 atoms in a ratchet, at two temperatures.
name: figure-15
parameters:
  size: 12
  temperature: [500, 700]
  field: [0.01, 0.03, 0.04, 0.07]
  drive: ratchet
  share: 0.25
  period: [1e3, {from: 1e4, to: 1e6, count: 5, scale: log}, 1e7, .inf]
stages: [transport]
derived:
  efficiency: {of: velocity, relative_to: {drive: constant}}
summaries:
  lowest: {minimum: efficiency, over: period}
plots:
  - {x: period, y: efficiency, series: field, panels: temperature, log: x}
checks:
  - {name: at 500 K a field of 0.03 eV drives the island backwards, of: lowest, where: {temperature: 500, field: 0.03}, sign: negative}
  - name: it does so most at periods of 1e4 to 1e6
    of: efficiency
    where: {temperature: 500, field: 0.03}
    dip_over: period
    between: [1e4, 1e6]
  - {name: at 700 K the reversal is gone, of: lowest, where: {temperature: 700}, sign: positive}
profiles:
  quick:
    leaves_out: all fields but one, and all periods but three
    set: {parameters.field: 0.03, parameters.period: [1e3, 1e5, .inf]}
