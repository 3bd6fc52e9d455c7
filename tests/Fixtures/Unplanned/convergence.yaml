case: unplanned.yaml

variants:
  grid: {}
  fvpm:
    road.method: &fvpm {type: fvpm, flux: hll, reconstruction: least-squares}
    air.method: *fvpm
    gas.method: *fvpm
    sampling: centre

vary:
  cells: [48, 192]

reference:
  type: formula
  fields:
    # A shock of speed 1 − 0.2 − 0.7 behind the queue, and a fan ahead of it.
    road.density: if(x < 0.25 + 0.1 * t, 0.2, clamp((1 - (x - 0.5) / t) / 2, 0.2, 0.7))
    air.density: 1 + amplitude * sin(2 * pi * (x - 2.5 * t))
    # With the exponent 2, dp/dt = −(γ − 1) Λ p² whatever the density, so the pressure stays uniform.
    gas.density: 1 + 0.2 * sin(2 * pi * (x - t))
    gas.pressure: 1 / (1 + 4 * t)
errors: [road.density, air.density, gas.density, gas.pressure]
keep: none
