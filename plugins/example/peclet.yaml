name: peclet
parameters:
  size: [1, 4, 6]
  temperature: 600 K
  field: 0.01
stages:
  peclet: {length: 10}
