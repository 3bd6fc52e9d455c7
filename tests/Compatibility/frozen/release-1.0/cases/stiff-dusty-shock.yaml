# Sod's tube in a gas whose dust follows it at once (DUSTYSHOCK of Laibe and Price, 2012).
# The reference dusty-shock gives its exact solution.
name: stiff-dusty-shock
extends: sod.yaml

constants:
  loading: 1  # mass of dust per mass of gas

phases:
  dust:
    physics: {type: dust, heat_capacity: 2.5}
    method: {type: sticky-particles, per_cell: 2}  # with one, the rarefaction leaves empty cells and a noisy density
    initial: {density: loading * gas.density, temperature: gas.temperature}
    boundaries: outflow

couplings:
  drag:
    type: drag
    between: [gas, dust]
    law: {type: linear, coefficient: 1e6}
