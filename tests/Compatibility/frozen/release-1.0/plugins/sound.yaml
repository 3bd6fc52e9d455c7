# A wave that runs to the right.
domain:
  x: {from: 0, to: 1, cells: 64}
  sampling: average
phases:
  air:
    physics: {type: acoustics-1, sound_speed: 2}
    method: {type: finite-volume, flux: two-waves-1, reconstruction: central-1, integrator: three-stages-1}
    initial: {pressure: sin(2 * pi * x), velocity: sin(2 * pi * x) / 2}
    boundaries: periodic
time: {end: 0.2}
output: {formats: [csv]}
