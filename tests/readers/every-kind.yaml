# Between them, these rows have every kind of cell and of dataset: gaps, flags, text and infinity.
name: "every kind: Å <b>"
parameters: {size: 3, temperature: 600 K, field: 0.05}
stages: {transport: , cycles: , relaxation: , shapes: , sensitivity: }
cases:
  - {name: "=still", size: [1, 3], field: 0}
  - {name: simulated, stages: {cross-validation: , monte-carlo: {seed: 1, until: {velocity: 0.05}}}}
  - {name: pulsed, drive: pulsed, swing: 30, period: [10, .inf], stages: [transport]}
  - name: table
    rates: {plugin: barrier-table, file: ../../workflows/barrier-table.csv}
    stages: [transport]
