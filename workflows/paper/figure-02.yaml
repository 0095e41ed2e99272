# Velocity against the field, along the axis and the diagonal, and the traps that stop it.
name: figure-02
parameters:
  temperature: 500 K
  direction: [0, 45]
  field: [0.01, 0.025, 0.05, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35]
stages: [transport]
cases:
  - {name: exact, size: {from: 4, to: 12}}
  - {name: simulated, model: full, size: {from: 4, to: 20}, stages: [monte-carlo: {max_hops: 4e6}]}
  - name: axis-trap
    size: 12
    direction: 0
    temperature: [400, 600, 800]
    field: {from: 0.1, to: 0.35, step: 0.05}
    stages: {shapes: {shape: "####../#...../#...../######"}}
  - name: diagonal-trap
    size: 11
    direction: 45
    temperature: [400, 600, 800]
    field: {from: 0.1, to: 0.35, step: 0.05}
    stages: {shapes: {shape: "#...../#...../#...../#...../#...../######"}}
  - {name: cold, size: 10, direction: 0, temperature: [350, 400, 500], field: [0.02, 0.05]}
derived:
  saturation: {of: mc_velocity, relative_to: {field: 0.25}}
plots:
  - {x: field, y: velocity, series: size, panels: direction, where: {case: exact}}
  - {x: field, y: mc_velocity, series: size, panels: direction}
  - {x: field, y: shape_probability_mirrored, series: temperature, panels: case, log: none}
  - {x: field, y: velocity, series: temperature, panels: case, where: {case: [axis-trap, diagonal-trap]}}
checks:
  - name: above 0.1 eV on the axis, odd islands are faster than even ones
    of: velocity
    where: {case: exact, direction: 0, size: [5, 7, 9, 11], field: {from: 0.125, to: 0.2}}
    exceeds: {size: [4, 6, 8, 10, 12]}
  - name: the same in the full model, from 5 atoms on
    of: mc_velocity
    where: &odd {direction: 0, size: [5, 7, 9, 11, 13, 15, 17, 19], field: {from: 0.125, to: 0.2}}
    exceeds: {size: [6, 8, 10, 12, 14, 16, 18, 20]}
  - name: there they are also faster than 4 atoms
    of: mc_velocity
    where: *odd
    exceeds: {size: 4}
    known_to_differ: in these fields 4 atoms are among the fastest
  - name: beyond 7 atoms, the velocity falls from 0.1 eV on
    of: velocity
    where: {case: exact, size: {from: 8}, field: {from: 0.1}}
    decreases_with: field
    known_to_differ: the fall starts at 0.2 to 0.3 eV on the axis, and at 0.125 to 0.25 eV on the diagonal
  - name: beyond 7 atoms, traps make the velocity peak and fall
    of: velocity
    where: {case: exact, size: {from: 8}}
    peak_over: field
    between: [0.1, 0.3]
  - name: 10 cold atoms slow down from 0.02 to 0.05 eV
    of: velocity
    where: {case: cold, temperature: {to: 400}}
    decreases_with: field
  - name: in the full model, the velocity stops rising near 0.25 eV on the axis
    of: saturation
    where: {direction: 0, size: {from: 10}, field: {from: 0.3}}
    below: 1.1
  - name: and on the diagonal
    of: saturation
    where: {direction: 45, size: {from: 10}, field: {from: 0.3}}
    below: 1.1
    known_to_differ: it goes on doubling every 0.04 eV
profiles:
  quick:
    leaves_out: exact islands above 9 atoms, most simulated sizes, and the paper's own traps
    set:
      cases.exact.size: {from: 4, to: 9}
      cases.simulated.size: [4, 11, 12]
      cases.axis-trap.size: 8
      cases.axis-trap.stages.shapes.shape: "###/#../#../###"
      cases.diagonal-trap.size: 7
      cases.diagonal-trap.stages.shapes.shape: "#.../#.../#.../####"
