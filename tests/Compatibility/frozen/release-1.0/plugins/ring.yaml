# At a Courant number of 1, upwinding moves the wave by exactly one cell in a step.
case: sound.yaml
variants:
  ring: {method: {type: ring-1, cfl: 1}, end: 0.125}
reference: {type: carried-1, speed: 2}
errors: [air.pressure, air.velocity]
