# Energetics of one's own, in both methods. The barriers are an illustration, not a real material.
name: barrier-table
parameters:
  size: [5, 6]
  temperature: 700 K
  field: {from: 0.02, to: 0.08, step: 0.02}
  attempt_frequency: 10 THz
  lattice_constant: 2.55 Å
rates: {plugin: barrier-table, file: barrier-table.csv}
stages:
  monte-carlo: {seed: 1, until: {velocity: 0.02}}
  cross-validation:
