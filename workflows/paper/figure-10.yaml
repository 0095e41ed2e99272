# A field that swings 10° to either side of the axis, against a constant one.
name: figure-10
parameters:
  size: {from: 4, to: 12}
  temperature: 500 K
  field: 0.06
  drive: pulsed
  swing: 10
  period: [{from: 1, to: 1e7, count: 15, scale: log}, .inf]
stages: [transport]
derived:
  gain: {of: velocity, relative_to: {drive: constant}}
summaries:
  short: {maximum: gain, over: period, where: {period: {to: 100}}}
plots:
  - {x: period, y: gain, series: size}
checks:
  - {name: some short period gains, of: short, where: {size: [{to: 9}, {from: 11}]}, above: 1}
  - {name: but not for 10 atoms, of: short, where: {size: 10}, below: 1}
  - name: 5, 7 and 9 atoms have a peak at periods of 10 to 100
    of: gain
    where: {size: [5, 7, 9]}
    local_peak_over: period
    between: [10, 100]
  - name: so do 11 atoms
    of: gain
    where: {size: 11}
    local_peak_over: period
    between: [10, 100]
    known_to_differ: their peak is at a period of about 3
  - name: the gain is largest at the longest periods
    of: gain
    peak_over: period
    above: 5e6
    known_to_differ: only 4, 11 and 12 atoms gain there, as figure 4 would have it
profiles:
  quick:
    leaves_out: 11 and 12 atoms
    set: {parameters.size: {from: 4, to: 10}}
