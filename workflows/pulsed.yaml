# A field that swings to either side of the axis, from rapid switching to none.
name: pulsed
parameters:
  size: [5, 7]
  temperature: 500 K
  field: 0.06
  drive: pulsed
  swing: 10
  switching: [markov, periodic]
  period: [0, {from: 1, to: 1e7, count: 15, scale: log}, .inf]
stages: [transport]
