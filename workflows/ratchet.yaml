# No mean force, and yet a drift: four atoms go forwards at short periods and backwards at long ones.
name: ratchet
parameters:
  size: [4, 6, 8]
  temperature: 500 K
  field: 0.03
  drive: ratchet
  share: 0.25
  period: [0, {from: 1, to: 1e8, count: 17, scale: log}, .inf]
stages: [transport]
