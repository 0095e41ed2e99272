# The launcher runs this once after a build, to learn which classes to keep ready.
parameters:
  size: {from: 3, to: 4}
  temperature: 600 K
  field: [0.05, 0.1]
stages: [generator]
