name: lie-or-strang
description: With a coupling, Lie's splitting is of first order in time and Strang's of second.
case: ../dusty-wave.yaml

# Transport of high order and a tiny amplitude leave only the error of the splitting.
set:
  gas.reconstruction: weno5
  dust.method: {type: finite-volume, reconstruction: weno5}
  sampling: average
  amplitude: 1e-8

vary:
  splitting: [lie, strang]
  cells: [32, 64, 128]

reference: dusty-wave
errors: [gas.velocity, dust.velocity]
