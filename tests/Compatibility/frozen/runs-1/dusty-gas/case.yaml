name: dusty-gas
domain:
  r: {from: 0, to: 1, cells: 6}
  z: {from: 0, to: 0.9, cells: 5}
  refine: 1
  sampling: centre
gravity: 0.3
phases:
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1, viscosity: 0.01, conductivity: 0.03}
    method:
      type: finite-volume
      flux: central-upwind
      reconstruction: {type: minmod, theta: 1.3}
      integrator: ssp-rk3
      cfl: 0.4
      fallback: true
      fallback_flux: rusanov
    initial:
      density: 1 + 0.1 * r
      pressure: {hydrostatic: 1}
    boundaries:
      left: axis
      right: ambient
      bottom:
        - wall
        - {type: inflow, where: r < 0.3, velocity_z: 0.83, temperature: 1.3, pressure: 1}
      top: ambient
  dust:
    physics: {type: dust, heat_capacity: 2.5, grain_density: 1800, grain_diameter: 0.01}
    method:
      type: sticky-particles
      handling:
        - redistribute
        - {type: merge, distance: 0.5}
      per_cell: 1
      path_integrator: ssp-rk3
    initial:
      density: 0.5 + 0.3 * r * z
      velocity: [0.37 * r - 0.11 * z, 0.29 - 0.53 * z]
      temperature: 1
    boundaries:
      left: axis
      right: outflow
      bottom:
        - wall
        - {type: inflow, where: r < 0.3, velocity_z: 0.83, temperature: 1.3, density: 2}
      top: outflow
couplings:
  drag:
    type: drag
    between: [gas, dust]
    law: schiller-naumann
    exchange: conservative
  heat:
    type: heat
    between: [gas, dust]
    law: {type: ranz-marshall, coefficient: 0.6}
    factor: 1
    exchange: conservative
pipeline:
  splitting: strang
  steps: [gas, dust, drag, heat]
time: {end: 0.9}
output:
  times: [0.13]
  formats: [csv, vtk, hdf5]
