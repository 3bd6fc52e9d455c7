# The runs that are done wait with their fields for the finest one.
case: ../sph.yaml
vary:
  cells: [10, 20, 30, 40]
reference: finest
errors: [water.depth]
measure: {volume: water.mass}
