case: box.yaml
variants:
  hot:
    dust.temperature: 2
    couplings.heat: {type: heat, between: [gas, dust], law: conduction-1}
measure:
  gap: mean(dust.temperature - gas.temperature) / exp(-3.5 * 2 / 2.5 * t)
