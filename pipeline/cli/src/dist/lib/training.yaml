# The launcher runs this once, to learn which classes to keep ready.
parameters:
  size: {from: 3, to: 4}
  temperature: 600 K
  field: [0, {from: 0.05, to: 0.1, step: 0.05}]
stages:
  steady-state: {plugin: [auto, multilevel]}
  cycles:
  monte-carlo: {seed: 1, until: {velocity: 0.2}}
  cross-validation:
cases:
  - {name: training}
