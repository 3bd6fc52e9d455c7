# Particles that follow the gas.
domain:
  x: {from: 0, to: 1, cells: 7}
  y: {from: 0, to: 1, cells: 5}
phases:
  gas:
    physics: {type: ideal-gas, gas_constant: 1}
    method: {type: fvpm, reconstruction: least-squares, jitter: 0.2, motion: fluid}
    initial: {density: 1 + 0.3 * y, velocity: [0.7, 0.1 * y], pressure: 1 + 0.4 * sin(2 * pi * x)}
    boundaries: {left: periodic, right: periodic, bottom: wall, top: outflow}
time: {end: 0.4}
output: {formats: [csv]}
