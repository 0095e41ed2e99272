# From D of small islands to the energies behind it, and on to the drift of a larger one.
# The data are synthetic: their file says how they were made, so the right answer is known.
name: Barriers from diffusion
fit:
  data: synthetic.csv
  at: {field: 0}
  vary: {bond_energy: 0.26, barrier: 0.258, attempt_frequency: 10 THz}
parameters:
  size: [4, 5, 7]
  temperature: {from: 350, to: 650, step: 50}
  field: 1 meV
  lattice_constant: 2.55 Å
stages: [transport]
derived:
  mobility: velocity_nm_per_s / field
plots:
  - {x: temperature, y: diffusion_nm2_per_s, series: size, log: y}
