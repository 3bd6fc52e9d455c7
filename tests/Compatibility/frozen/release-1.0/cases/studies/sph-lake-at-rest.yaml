name: sph-lake-at-rest
description: The SPH poster's claim. A lake over a bump stays at rest to round-off, however irregular the particles.
case: ../sph-bump.yaml

set:
  boundaries: wall
  h0: 0.47
  end: 50

vary:
  balance: [fraction, hydrostatic]
  weights: [corrected, raw]
  jitter: [0, 0.25]

measure:
  surface_error: maximum(abs(water.surface - h0))
  largest_discharge: maximum(abs(water.discharge))
