# A shock runs across the diagonal of a closed square, and returns from the corner (Hietel, Junk, Keck and Teleaga).
# For particles that follow the gas: --set motion=fluid
name: fvpm-diagonal-shock

domain:
  x: {from: 0, to: 20, cells: 100}
  y: {from: 0, to: 20, cells: 100}

phases:
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1}
    method: {type: fvpm, flux: roe}
    initial:
      - {density: 0.1, pressure: 0.1}
      - {where: y < x, density: 1, pressure: 1}
      - {where: abs(y - x) < 1e-9, density: 0.55, pressure: 0.55}
    boundaries: wall

time: {end: 8}

output:
  times: [3]
