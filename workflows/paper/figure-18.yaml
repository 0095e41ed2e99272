# The cycle that carries 11 atoms, in weak and in strong fields.
name: figure-18
parameters:
  size: 11
  temperature: 600 K
  field: [0.001, 0.003, 0.01, 0.03, 0.06, 0.1, 0.14]
stages: [cycles]
plots:
  - {x: field, y: cycle_velocity}
checks:
  - {name: a weak field moves the island in three rows, of: cycle_width, where: {field: 0.001}, equals: 3}
  - {name: a strong one moves it in two, of: cycle_width, where: {field: 0.14}, equals: 2}
