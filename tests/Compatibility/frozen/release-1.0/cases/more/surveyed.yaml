description: The keys that no example uses, with data files, and every format of output.
tables:
  bed: {file: bed.csv, columns: [x, height], interpolation: linear}
domain:
  x: {from: 0, to: 10, cells: 5}
  refine: 2
gravity: 9.81
phases:
  lake:
    physics: {type: shallow-water, bottom: bed(x)}
    method: {type: fvpm, particles: particles.csv}
    initial: {surface: 1}
    boundaries: wall
pipeline: {splitting: lie, steps: [lake]}
time: {end: 0.1, max_step: 0.02}
output: {times: [0.03], every: 0.05, formats: [csv, png, vtk, hdf5, html]}
