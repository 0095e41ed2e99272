# Activation energies of drift and diffusion, from hot to cold.
name: arrhenius
parameters:
  size: [7, 8]
  temperature: {from: 300, to: 1000, step: 100}
  field: [0, 0.05]
stages: [arrhenius]
