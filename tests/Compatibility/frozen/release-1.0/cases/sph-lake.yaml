# A lake at rest round an island, on irregular particles. It stays at rest to round-off.
# To flood the island: --set level=0.97
name: sph-lake

constants:
  level: 0.47  # m

domain:
  x: {from: 0, to: 1, cells: 40}
  y: {from: 0, to: 1, cells: 40}

gravity: 9.81

phases:
  water:
    physics:
      type: shallow-water
      bottom: 0.8 * exp(-50 * ((x - 0.5)^2 + (y - 0.5)^2))
    method: {type: sph, balance: hydrostatic, jitter: 0.25}
    initial: {surface: level}
    boundaries: wall

time: {end: 0.5}
