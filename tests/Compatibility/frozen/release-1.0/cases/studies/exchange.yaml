name: exchange
description: Under stiff drag the exchange as published loses momentum on any grid. The conservative one does not, and converges.
case: ../stiff-dusty-shock.yaml
set: {per_cell: 1}  # as in the paper

vary:
  exchange: [conservative, published]
  cells: [100, 200, 400, 800]

reference: dusty-shock
errors: [gas.pressure]

measure:
  # The pressures at the two ends differ by 0.9.
  momentum_error: (gas.momentum_x + dust.momentum_x) / (0.9 * t) - 1
