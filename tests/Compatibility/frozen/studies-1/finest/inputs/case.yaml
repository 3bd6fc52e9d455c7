tables: {bed: bed.csv}
domain:
  x: {from: 0, to: 10, cells: 21}
gravity: 1
phases:
  water:
    physics: {type: shallow-water, bottom: bed(x)}
    method: {type: sph, jitter: 0.25}
    initial: {surface: 1}
    boundaries:
      left: {type: discharge, value: 0.2}
      right: {type: depth, value: 0.9}
time: {end: 6}
output:
  formats: [csv]
name: sph
