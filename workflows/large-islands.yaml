# Islands that are too large for the exact method, by Monte Carlo alone.
name: large-islands
parameters:
  model: full
  size: [16, 20, 30, 50]
  temperature: 600 K
  field: [0.04, 0.08]
stages:
  monte-carlo: {seed: 1, until: {velocity: 0.02}}
