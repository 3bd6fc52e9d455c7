name: fvpm-or-grid
description: The FVPM paper's claim. Its error lies between those of finite volumes on the particles' spacing and on their diameter.
case: ../fvpm-shock-tube.yaml

set:
  end: 0.2

variants:
  grid on the spacing:
    method: &grid {type: finite-volume, flux: roe, reconstruction: constant, integrator: euler, cfl: 0.3}
    sampling: average
  fvpm: {}
  grid on the diameter: {method: *grid, sampling: average, x.cells: 28, y.cells: 3}

reference: riemann
errors: [gas.density]
