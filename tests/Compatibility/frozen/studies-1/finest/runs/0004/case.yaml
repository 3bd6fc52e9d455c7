name: sph
tables:
  bed: {file: inputs/bed.csv, interpolation: linear}
domain:
  x: {from: 0, to: 10, cells: 40}
  refine: 1
  sampling: centre
gravity: 1
phases:
  water:
    physics: {type: shallow-water, bottom: bed(x)}
    method:
      type: sph
      flux: hll
      support: 2.4
      balance: fraction
      weights: corrected
      reconstruction: constant
      cfl: 0.9
      jitter: 0.25
      seed: 12345
      fallback: true
    initial: {surface: 1}
    boundaries:
      left: {type: discharge, value: 0.2}
      right: {type: depth, value: 0.9}
pipeline:
  splitting: strang
  steps: [water]
time: {end: 6}
output:
  formats: [csv]
