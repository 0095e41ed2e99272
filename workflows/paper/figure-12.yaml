# The gain from a pulsed field at three temperatures.
name: figure-12
parameters:
  size: 11
  temperature: [400, 500, 600]
  field: 0.07
  drive: pulsed
  period: [{from: 1, to: 1e7, count: 15, scale: log}, .inf]
stages: [transport]
cases:
  - {name: axis, direction: 0, swing: 22}
  - {name: diagonal, direction: 45, swing: 30}
derived:
  gain: {of: velocity, relative_to: {drive: constant}}
summaries:
  best: {maximum: gain, over: period}
plots:
  - {x: period, y: gain, series: temperature, panels: case}
checks:
  - {name: a colder island gains more, of: best, decreases_with: temperature}
profiles:
  quick:
    leaves_out: all periods but four
    set: {parameters.period: [1, 1e3, 1e6, .inf]}
