# How diffusion falls with the size without a field: D ∝ N to some power.
name: size-exponent
parameters:
  temperature: [500, 700]
  field: 0
stages: [transport]
cases:
  - {name: exact, size: {from: 4, to: 12}}
  - name: simulated
    size: [12, 16, 23, 32, 45, 64, 91, 128]
    temperature: 700 K
    stages: [monte-carlo: {until: {diffusion: 0.05}, max_hops: 3e8}]
summaries:
  exponent: {power_law: diffusion, over: size}
  mc_exponent: {power_law: mc_diffusion, over: size}
plots:
  - {x: size, y: diffusion, series: temperature, log: [x, y]}
profiles:
  quick:
    leaves_out: exact islands above 10 atoms, and all simulated ones but two
    set: {cases.exact.size: {from: 4, to: 10}, cases.simulated.size: [12, 23]}
