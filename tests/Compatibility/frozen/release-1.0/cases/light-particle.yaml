# A very light particle is caught by a shock, and rides it at the shock's speed of 0.25.
# The implicit update takes 1000 steps; the explicit one would take 600000.
name: light-particle

domain:
  x: {from: 0, to: 1, cells: 1000}

phases:
  fluid:
    physics: burgers
    initial:
      - {velocity: -0.5}
      - {where: x < 0.5, velocity: 1}
    boundaries: outflow
  solids:
    physics: point-masses
    initial:
      - {x: 0.5, velocity: 0.5, mass: 1e-6}

couplings:
  drag:
    type: point-drag
    between: [fluid, solids]
    law: {type: linear, coefficient: 2}
    scheme: well-balanced
    implicit: true

time: {end: 0.4}
