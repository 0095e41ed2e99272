# A ratchet has no mean force, yet it drives islands, and some of them backwards.
name: figure-14
parameters:
  size: {from: 4, to: 12}
  temperature: 500 K
  field: 0.03
  drive: ratchet
  share: 0.25
  period: [{from: 1, to: 1e8, count: 17, scale: log}, .inf]
stages: [transport]
summaries:
  lowest: {minimum: velocity, over: period}
plots:
  - {x: period, y: velocity, series: size, where: {size: [4, 6, 8, 10, 12]}, title: even sizes, log: x}
  - {x: period, y: velocity, series: size, where: {size: [5, 7, 9, 11]}, title: odd sizes, log: x}
checks:
  - {name: 4 and 10 atoms go backwards at an infinite period, of: velocity, where: {size: [4, 10], period: .inf}, sign: negative}
  - {name: 12 atoms go backwards at some period, of: lowest, where: {size: 12}, sign: negative}
  - {name: but not at an infinite one, of: velocity, where: {size: 12, period: .inf}, sign: positive}
  - {name: the other sizes never do, of: lowest, where: {size: [5, 6, 7, 8, 9, 11]}, sign: positive}
profiles:
  quick:
    leaves_out: 11 and 12 atoms
    set: {parameters.size: {from: 4, to: 10}}
