# A strong field traps an island in a shape that is open towards the field.
name: shapes
parameters:
  size: 8
  temperature: 500 K
  field: {from: 0.05, to: 0.4, step: 0.05}
stages:
  transport:
  shapes:
    shape: |
      ###
      #..
      #..
      ###
