# Activation energies down to 150 K.
name: cold
parameters:
  size: {from: 8, to: 12}
  field: [0, 0.06]
  temperature: [150, 200, 250, 300, 400, 500]
stages: [arrhenius]
plots:
  - {x: temperature, y: [diffusion_activation_energy, velocity_activation_energy], series: size, panels: field}
checks:
  - {name: without a field the coldest islands must break two bonds, of: diffusion_activation_energy, where: {size: [8, 9, 11, 12], field: 0, temperature: 150}, equals: 0.778, within: 0.001}
  - {name: but 10 atoms only one, of: diffusion_activation_energy, where: {size: 10, field: 0, temperature: 150}, equals: 0.518, within: 0.001}
profiles:
  quick:
    leaves_out: islands above 10 atoms
    set: {parameters.size: [8, 9, 10]}
