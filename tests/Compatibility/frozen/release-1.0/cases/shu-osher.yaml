# A Mach 3 shock runs into a density wave (Shu and Osher, 1989). Compare: --set reconstruction=mc
name: shu-osher

domain:
  x: {from: -5, to: 5, cells: 400}

phases:
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1}
    method:
      type: finite-volume
      flux: hllc
      reconstruction: weno5
    initial:
      - {density: 1 + 0.2 * sin(5 * x), velocity: 0, pressure: 1}
      - {where: x < -4, density: 3.857143, velocity: 2.629369, pressure: 10.33333}
    boundaries: outflow

time: {end: 1.8}
