# How long an island remembers its shape. Nine atoms remember longest near 0.06 eV.
name: relaxation
parameters:
  size: {from: 6, to: 9}
  temperature: 600 K
  field: {from: 0, to: 0.12, step: 0.01}
stages: [relaxation]
