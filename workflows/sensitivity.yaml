# Which kinds of move control the velocity, as the field grows.
name: sensitivity
parameters:
  size: [7, 8]
  temperature: 500 K
  field: {from: 0.02, to: 0.2, step: 0.02}
stages: [transport, sensitivity]
