# How far the reduced model, solved exactly, departs from the full one, simulated, as the field grows.
name: reduced-versus-full
parameters:
  size: [7, 8, 10]
  temperature: 600 K
  field: [0.01, {from: 0.025, to: 0.2, step: 0.025}]
stages:
  model-comparison: {reference: full}
