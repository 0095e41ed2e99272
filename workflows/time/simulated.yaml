# Monte Carlo under a sine and a rotating field, checked against the exact method.
name: simulated
parameters: {size: 4, temperature: 700 K, field: 0.05, bias: 0.02, period: [10, 1000]}
cases:
  - {name: sine, drive: sine}
  - {name: rotating, drive: rotating}
stages:
  transport:
  monte-carlo: {until: {velocity: 0.05}}
  cross-validation:
