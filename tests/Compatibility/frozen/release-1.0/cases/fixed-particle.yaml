# A particle held at rest in a stream: a grille that takes speed from the fluid that passes it.
# Behind it the velocity is 2/e, and a rarefaction joins that to the undisturbed stream.
name: fixed-particle

constants:
  upstream: 2
  downstream: 1.5

domain:
  x: {from: 0, to: 1, cells: 1000}

phases:
  fluid:
    physics: burgers
    initial:
      - {velocity: downstream}
      - {where: x < 0.5, velocity: upstream}
    boundaries: outflow
  solids:
    physics: point-masses
    initial:
      - {x: 0.5, mass: 1}

couplings:
  drag:
    type: point-drag
    between: [fluid, solids]
    law: quadratic
    scheme: fixed
    flux: godunov            # or engquist-osher, rusanov
    cfl: 0.3

time: {end: 0.15}
