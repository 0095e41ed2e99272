# A square of 25 atoms that the field draws out, as extended XYZ for ASE or OVITO.
name: trajectory
parameters:
  model: full
  size: 25
  temperature: 600 K
  field: 0.08
  lattice_constant: 2.556 Å
stages:
  trajectory: {start: compact, frames: 300, interval: 2e4}
