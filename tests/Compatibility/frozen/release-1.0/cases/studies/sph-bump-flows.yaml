name: sph-bump-flows
description: Well-balanced SPH on irregular particles converges to the three steady flows over a bump.
case: ../sph-bump.yaml

variants:
  subcritical: {q0: 4.42, h0: 2, end: 200}
  transcritical: {q0: 1.53, h0: 0.66, end: 200}
  with a jump: {}

vary:
  cells: [100, 200, 400]

reference: bump
errors: [water.depth]
