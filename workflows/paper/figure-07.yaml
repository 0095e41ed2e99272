# Activation energies of diffusion and drift, against the temperature.
name: figure-07
parameters:
  size: [11, 12]
  field: [0, 0.03, 0.06, 0.1]
  temperature: {from: 300, to: 1000, step: 100}
stages: [arrhenius]
plots:
  - {x: temperature, y: [diffusion_activation_energy, velocity_activation_energy], series: field, panels: size}
checks:
  - name: without a field, diffusion has a barrier of about 0.7 eV
    of: diffusion_activation_energy
    where: {field: 0}
    equals: 0.7
    within: 0.1
  - name: for 11 atoms in a field, that barrier has a minimum at 700 to 800 K
    of: diffusion_activation_energy
    where: {size: 11, field: {from: 0.03}}
    local_dip_over: temperature
    between: [700, 800]
profiles:
  quick:
    leaves_out: 12 atoms, and two of the fields
    set: {parameters.size: 11, parameters.field: [0, 0.06]}
