# The cycle of shapes that carries each island, in a constant field and in a pulsed one.
name: cycles
parameters:
  temperature: 600 K
  field: 0.06
stages: [transport, cycles]
cases:
  - {name: constant, size: {from: 5, to: 10}}
  - {name: pulsed, size: 9, drive: pulsed, swing: 20, period: 10}
