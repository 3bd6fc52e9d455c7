name: ensemble
case: case.yaml
vary:
  seed: {from: 1, to: 4}
measure: {velocity: mean(solids.velocity)}
average: seed
