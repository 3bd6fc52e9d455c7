name: finest
case: case.yaml
vary:
  cells: [10, 20, 30, 40]
reference: finest
errors: [water.depth]
measure: {volume: water.mass}
