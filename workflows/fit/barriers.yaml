# From D of small islands to the energies behind it, and on to the drift of a larger one.
# The data are synthetic: their file says how they were made, so the right answer is known.
name: Barriers from diffusion
fit:
  data: synthetic.csv
  at: {field: 0}
  vary: {bond_energy: 0.26, barrier: 0.258, attempt_frequency: 10 THz}
parameters:
  size: [4, 7]
  temperature: {from: 300, to: 700, step: 100}
  field: 1 meV
  lattice_constant: 2.55 Å
stages: [transport]
derived:
  mobility: velocity_nm_per_s / field
plots:
  - {x: 1000/temperature, y: diffusion_nm2_per_s, series: size, log: y}
checks:
  # With the values behind the data, 7 atoms have D = 1719 nm²/s at 400 K.
  - name: The interval starts below the true D
    of: diffusion_nm2_per_s_low
    where: {size: 7, temperature: 400}
    below: 1719
  - name: The interval ends above the true D
    of: diffusion_nm2_per_s_high
    where: {size: 7, temperature: 400}
    above: 1719
