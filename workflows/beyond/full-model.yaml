# How much does it matter that atoms may hang on by a corner? Both models, solved exactly.
name: full-model
parameters:
  model: [reduced, full]
  size: {from: 4, to: 10}
  temperature: 500 K
  field: [0.02, 0.1]
stages: [transport]
derived:
  velocity_ratio: {of: velocity, relative_to: {model: reduced}}
  diffusion_ratio: {of: diffusion, relative_to: {model: reduced}}
plots:
  - {x: size, y: [velocity_ratio, diffusion_ratio], series: field, where: {model: full}}
profiles:
  quick:
    leaves_out: islands above 8 atoms
    set: {parameters.size: {from: 4, to: 8}}
