domain:
  x: {from: 0, to: 1, cells: 21}
phases:
  fluid:
    physics: burgers
    initial: {velocity: 0.3 * sin(2 * pi * x)}
    boundaries: periodic
  solids:
    physics: point-masses
    initial:
      - {x: 0.21, velocity: 1, mass: 0.5}
      - {x: 0.68, velocity: -0.7, mass: 0.8}
couplings:
  drag:
    type: point-drag
    between: [fluid, solids]
    law: linear
    scheme: well-balanced
    sampler: random
    seed: 7
time: {end: 0.5}
output:
  formats: [csv, png, html]
name: point-masses
