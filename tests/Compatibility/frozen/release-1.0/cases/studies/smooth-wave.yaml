name: smooth-wave
description: The order of each reconstruction, on a density wave that is carried once round a periodic tube.
case: ../sod.yaml

set:
  initial: {density: 1 + 0.2 * sin(2 * pi * x), velocity: 1, pressure: 1}
  boundaries: periodic
  sampling: average
  end: 1

vary:
  reconstruction: [constant, minmod, mc, weno5]
  cells: [32, 64, 128, 256]

reference:
  type: formula
  fields:
    gas.density: 1 + 0.2 * sin(2 * pi * (x - t))
errors: [gas.density]
