# Activation energies down to 150 K.
name: cold
parameters:
  size: {from: 8, to: 11}
  field: [0, 0.06]
  temperature: [150, 200, 300, 500]
stages: [arrhenius]
plots:
  - {x: temperature, y: [diffusion_activation_energy, velocity_activation_energy], series: size, panels: field}
profiles:
  quick:
    leaves_out: 10 and 11 atoms
    set: {parameters.size: [8, 9]}
