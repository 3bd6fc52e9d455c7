name: particle-drag-laws
description: The scheme for a fixed particle in a Burgers fluid converges to the exact Riemann solution, for any drag law.
case: ../fixed-particle.yaml

vary:
  law: [linear, quadratic, cubic, {type: formula, force: sqrt(slip)}]
  cells: [250, 1000, 4000]

reference: {type: particle-riemann, held: true}
errors: [fluid.velocity]
