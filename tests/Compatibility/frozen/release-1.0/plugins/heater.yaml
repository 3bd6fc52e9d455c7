case: box.yaml
set:
  couplings.heater: {type: heater-1, between: [gas], power: 4 * x * t}
vary:
  gas.method: [finite-volume, fvpm]
measure:
  heat: (gas.energy - 2.5) / t^2
