name: point-masses
domain:
  x: {from: 0, to: 1, cells: 21}
  refine: 1
  sampling: centre
gravity: 0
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
    law: {type: linear, coefficient: 1}
    scheme: well-balanced
    flux: godunov
    sampler: random
    seed: 7
    cfl: 0.4
    implicit: false
pipeline:
  splitting: strang
  steps: [drag]
time: {end: 0.5}
output:
  formats: [csv, png, html]
