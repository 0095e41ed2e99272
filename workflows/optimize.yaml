# The angle of the field that drives an island fastest along the diagonal.
name: optimize
parameters:
  size: {from: 6, to: 9}
  temperature: 500 K
  field: 0.07
  direction: 45
stages:
  optimize: {over: field_angle, from: 45, to: 135}
