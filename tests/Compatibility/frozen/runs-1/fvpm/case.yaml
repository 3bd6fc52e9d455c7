name: fvpm
domain:
  x: {from: 0, to: 1, cells: 7}
  y: {from: 0, to: 1, cells: 5}
  refine: 1
  sampling: centre
gravity: 0
phases:
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1}
    method:
      type: fvpm
      flux: roe
      support: 1.8
      motion: fluid
      coefficients: lattice
      form: moving-frame
      reconstruction: least-squares
      cfl: 0.9
      jitter: 0.2
      seed: 12345
      fallback: true
    initial:
      density: 1 + 0.3 * y
      velocity: [0.7, 0.1 * y]
      pressure: 1 + 0.4 * sin(2 * pi * x)
    boundaries: {left: periodic, right: periodic, bottom: wall, top: outflow}
pipeline:
  splitting: strang
  steps: [gas]
time: {end: 0.4}
output:
  formats: [csv]
