# A field that swings about the diagonal, against a constant one.
name: figure-11
parameters:
  temperature: 500 K
  direction: 45
  drive: pulsed
  period: [1, 10, 100, {from: 1e3, to: 1e6, count: 7, scale: log}, .inf]
stages: [transport]
cases:
  - {name: sizes, size: {from: 4, to: 12}, field: 0.06, swing: [20, 50]}
  - {name: fields, size: 8, field: [0.03, 0.05, 0.07, 0.1], swing: 30}
derived:
  gain: {of: velocity, relative_to: {drive: constant}}
plots:
  - {x: period, y: gain, series: size, panels: swing, where: {case: sizes}}
  - {x: period, y: gain, series: field, where: {case: fields}}
checks:
  - name: 8 atoms have a peak at periods of 1e4 to 1e5
    of: gain
    where: {case: sizes, size: 8, swing: 20}
    local_peak_over: period
    between: [1e4, 1e5]
  - name: 10 atoms have a peak at periods of 1e4 to 1e5
    of: gain
    where: {case: sizes, size: 10, swing: 50}
    local_peak_over: period
    between: [1e4, 1e5]
    known_to_differ: their peak is at a period of about 3e3
  - name: 12 atoms have a peak at periods of 1e4 to 1e5
    of: gain
    where: {case: sizes, size: 12, swing: [20, 50]}
    local_peak_over: period
    between: [1e4, 1e5]
    known_to_differ: at both swings the gain rises steadily from a period of 100 on
profiles:
  quick:
    leaves_out: 11 and 12 atoms
    set: {cases.sizes.size: {from: 4, to: 10}}
