# Any two fields, here with the period and the results in laboratory units.
name: two-field
parameters:
  size: 7
  temperature: 600 K
  drive: two-field
  field: 60 meV
  field_angle: 0
  second_field: 30 meV
  second_field_angle: {from: 0, to: 180, step: 15}
  share: 0.4
  period: 5 ns
  switching: periodic
  attempt_frequency: 10 THz
  lattice_constant: 2.55 Å
stages: [transport]
