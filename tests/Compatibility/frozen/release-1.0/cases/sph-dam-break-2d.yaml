# A dam breaks onto a dry plain, and the flood runs round a mound.
# On a grid: --set method=finite-volume
name: sph-dam-break-2d

domain:
  x: {from: 0, to: 10, cells: 120}
  y: {from: 0, to: 5, cells: 60}

gravity: 9.81

phases:
  water:
    physics:
      type: shallow-water
      bottom: 1.2 * exp(-2 * ((x - 6)^2 + (y - 2.5)^2))
    method: {type: sph, balance: hydrostatic, jitter: 0.25}
    initial:
      - {depth: 0}
      - {where: x < 3, depth: 1}
    boundaries: wall

time: {end: 2}

output:
  every: 0.5
