# A field that swings 10° to either side of the axis, against a constant one.
name: figure-10
parameters:
  size: {from: 4, to: 12}
  temperature: 500 K
  field: 0.06
  drive: pulsed
  swing: 10
  period: [{from: 1, to: 1e7, count: 8, scale: log}, .inf]
stages: [transport]
derived:
  gain: {of: velocity, relative_to: {drive: constant}}
plots:
  - {x: period, y: gain, series: size}
checks:
  - {name: a short period gains, of: gain, where: {size: [4, 5, 6, 7, 8, 9, 11, 12], period: 10}, above: 1}
  - {name: but not for 10 atoms, of: gain, where: {size: 10, period: {to: 100}}, below: 1}
  - name: odd islands have a peak at periods of 10 to 100
    of: gain
    where: {size: [5, 7, 9, 11], period: {to: 1e4}}
    peak_over: period
    between: [10, 100]
  - name: the gain is largest at the longest periods
    of: gain
    peak_over: period
    above: 5e6
    known_to_differ: only 4, 11 and 12 atoms gain there, as figure 4 would have it
profiles:
  quick:
    leaves_out: 11 and 12 atoms
    set: {parameters.size: {from: 4, to: 10}}
