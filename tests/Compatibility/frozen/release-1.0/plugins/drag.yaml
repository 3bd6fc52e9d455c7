case: box.yaml
set:
  dust.velocity: 0.5
  couplings.drag: {type: drag, between: [gas, dust], law: creeping-1}
vary:
  law: [creeping-1, proportional-1, stopping-1]
measure:
  slip: (dust.momentum_x - gas.momentum_x) / (0.5 * exp(-2 * t))
