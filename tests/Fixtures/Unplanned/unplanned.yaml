# Three problems side by side: a queue of cars, a sound wave in a moving isothermal gas, and a cooling gas that carries a density wave.
constants:
  amplitude: 1e-7

domain:
  x: {from: 0, to: 1, cells: 100}
  sampling: average

phases:
  road:
    physics: traffic
    method: &method {type: finite-volume, flux: hll, reconstruction: weno5}
    initial:
      - {density: 0.2}
      - {where: 0.25 < x < 0.5, density: 0.7}
    boundaries: periodic
  air:
    physics: {type: my-physics, sound_speed: 2}
    method: *method
    initial:
      density: 1 + amplitude * sin(2 * pi * x)
      velocity: 0.5 + 2 * amplitude * sin(2 * pi * x)
    boundaries: periodic
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1}
    method: *method
    initial: {density: 1 + 0.2 * sin(2 * pi * x), velocity: 1, pressure: 1}
    boundaries: periodic

couplings:
  cooling: {type: radiative-cooling, between: [gas], coefficient: 10, exponent: 2}

time: {end: 0.25}

output: {formats: [csv]}
