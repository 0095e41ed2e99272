# Does the ratchet still reverse the drift of 13 and 14 atoms?
name: large-ratchet
parameters:
  size: [13, 14]
  temperature: 500 K
  field: 0.03
  drive: ratchet
  share: 0.25
  period: [1e4, 1e5, 1e6, .inf]
stages: [transport]
summaries:
  lowest: {minimum: velocity, over: period}
plots:
  - {x: period, y: velocity, series: size, log: x}
checks:
  - {name: each size goes backwards at some period, of: lowest, where: {size: [13, 14]}, sign: negative}
profiles:
  quick:
    leaves_out: 13 and 14 atoms, for which 9 and 10 stand in
    set: {parameters.size: [9, 10]}
