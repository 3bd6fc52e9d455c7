# A small sound wave in a dusty gas with linear drag (DUSTYWAVE of Laibe and Price, 2011).
# The reference dusty-wave gives its exact solution.
name: dusty-wave

constants:
  amplitude: 1e-5
  K: 1

domain:
  x: {from: 0, to: 1, cells: 128}

phases:
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1}
    method: finite-volume
    initial:
      density: 1 + amplitude * sin(2 * pi * x)
      velocity: amplitude * sin(2 * pi * x)
      pressure: 1 / 1.4 + amplitude * sin(2 * pi * x)
    boundaries: periodic
  dust:
    physics: {type: dust, heat_capacity: 2.5}
    method: sticky-particles
    initial: {density: gas.density, velocity: gas.velocity, temperature: 1 / 1.4}
    boundaries: periodic

couplings:
  drag:
    type: drag
    between: [gas, dust]
    law: {type: linear, coefficient: K}

time: {end: 1}
