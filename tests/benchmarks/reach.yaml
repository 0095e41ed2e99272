# One of the largest exact chains, confirmed by simulation. Choose it with --set.
name: reach
parameters: {model: reduced, size: 14, temperature: 500 K, field: 0.06}
stages:
  states:
  transport:
  monte-carlo: {until: {velocity: 0.001, diffusion: 0.02}}
  cross-validation:
