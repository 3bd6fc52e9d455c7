case: sound.yaml
variants:
  grid: {}
  particles: {method: {type: fvpm, flux: two-waves-1, reconstruction: central-1, integrator: three-stages-1}, sampling: centre}
vary:
  cells: [64, 128]
reference: {type: carried-1, speed: 2}
errors: [air.pressure]
