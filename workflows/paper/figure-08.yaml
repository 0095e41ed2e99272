# Ten atoms are a special case: their activation energy depends on the direction.
name: figure-08
parameters:
  size: 10
  direction: [0, 45]
  field: [0, 0.03, 0.06, 0.1]
  temperature: {from: 300, to: 1000, step: 100}
stages: [arrhenius]
derived:
  anisotropy: {of: diffusion_activation_energy, relative_to: {direction: 0}, as: difference}
summaries:
  widest: {maximum: anisotropy, over: temperature}
plots:
  - {x: temperature, y: diffusion_activation_energy, series: field, panels: direction}
checks:
  - name: in a field, the axis and the diagonal differ by more than 0.05 eV at some temperature
    of: widest
    where: {direction: 45, field: {from: 0.03}}
    above: 0.05
profiles:
  quick:
    leaves_out: two of the fields, and every other temperature
    set: {parameters.field: [0, 0.06], parameters.temperature: [400, 600, 800, 1000]}
