# A ratchet of infinite period, against the share of the forward field.
name: figure-16
parameters:
  drive: ratchet
  period: .inf
  share: {from: 0.05, to: 0.45, step: 0.05}
stages: [transport]
cases:
  - {name: exact, size: 10, temperature: [350, 600, 700], field: [0.01, 0.03, 0.05, 0.074]}
  - name: simulated
    model: full
    size: 20
    temperature: 600 K
    field: [0.02, 0.04, 0.06, 0.1]
    stages: [monte-carlo: {until: {velocity: 0.05}, max_hops: 2e7}]
derived:
  efficiency: {of: velocity, relative_to: {drive: constant}}
  mc_efficiency: {of: mc_velocity, relative_to: {drive: constant}}
summaries:
  lowest: {minimum: efficiency, over: share}
  highest: {maximum: efficiency, over: share}
plots:
  - {x: share, y: efficiency, series: field, panels: temperature, log: none}
  - {x: share, y: mc_efficiency, series: field, log: none}
checks:
  - {name: 10 atoms go backwards at one share, of: lowest, where: &point {temperature: 600, field: 0.074}, sign: negative}
  - {name: and forwards at another, of: highest, where: *point, sign: positive}
  - {name: 20 atoms go backwards at one share, of: mc_efficiency, where: {field: 0.06, share: 0.3}, sign: negative}
  - {name: and they too go forwards at another, of: mc_efficiency, where: {field: 0.06, share: 0.1}, sign: positive}
profiles:
  quick:
    leaves_out: two temperatures, and all simulated fields but one
    set: {cases.exact.temperature: 600, cases.simulated.field: 0.06}
