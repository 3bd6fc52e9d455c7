# A vent blows gas and particles into dusty air. The data have no symmetry, so that rounding decides no merge.
domain:
  r: {from: 0, to: 1, cells: 6}
  z: {from: 0, to: 0.9, cells: 5}
gravity: 0.3
phases:
  gas:
    physics: {type: ideal-gas, gas_constant: 1, viscosity: 0.01, conductivity: 0.03}
    method: finite-volume
    initial: {density: 1 + 0.1 * r, pressure: {hydrostatic: 1}}
    boundaries:
      left: axis
      right: ambient
      top: ambient
      bottom: [wall, {type: inflow, where: r < 0.3, velocity_z: 0.83, temperature: 1.3, pressure: 1}]
  dust:
    physics: {type: dust, grain_density: 1800, grain_diameter: 0.01, heat_capacity: 2.5}
    method: sticky-particles
    initial: {density: 0.5 + 0.3 * r * z, velocity: [0.37 * r - 0.11 * z, 0.29 - 0.53 * z], temperature: 1}
    boundaries:
      left: axis
      right: outflow
      top: outflow
      bottom: [wall, {type: inflow, where: r < 0.3, velocity_z: 0.83, temperature: 1.3, density: 2}]
couplings:
  drag: {type: drag, between: [gas, dust], law: schiller-naumann}
  heat: {type: heat, between: [gas, dust], law: ranz-marshall}
time: {end: 0.9}
output: {times: [0.13], formats: [csv, vtk, hdf5]}
