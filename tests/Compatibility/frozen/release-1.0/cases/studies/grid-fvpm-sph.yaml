name: grid-fvpm-sph
description: One dam break and one flux under a grid, FVPM and SPH, each at first and at second order.
case: ../sph-dam-break.yaml

variants:
  grid, first order: {method: {type: finite-volume, flux: hll, reconstruction: constant, integrator: euler}}
  fvpm, first order: {method: {type: fvpm, flux: hll, jitter: 0.25}}
  sph, first order: {flux: hll}
  grid, second order: {method: {type: finite-volume, flux: hll}}
  fvpm, second order: {method: {type: fvpm, flux: hll, jitter: 0.25, reconstruction: least-squares}}
  sph, second order: {flux: hll, reconstruction: least-squares}

vary:
  cells: [100, 200, 400, 800]

reference: riemann
errors: [water.depth]
