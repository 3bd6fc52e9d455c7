# Uniform gas and dust. Stokes's drag is 18 μ ρ / (ρp d²) = 1 times the slip; Pr = 1, so Nu = 3 and 6 κ Nu ρ / (ρp d²) = 3.5.
domain:
  x: {from: 0, to: 1, cells: 10}
phases:
  gas:
    physics: {type: ideal-gas, gamma: 1.4, gas_constant: 1, viscosity: 0.01, conductivity: 0.035}
    method: finite-volume
    initial: {density: 1, temperature: 1}
    boundaries: periodic
  dust:
    physics: {type: dust, grain_density: 1800, grain_diameter: 0.01, heat_capacity: 2.5}
    method: sticky-particles
    initial: {density: 1, velocity: 0, temperature: 1}
    boundaries: periodic
pipeline: {splitting: backward-1}
time: {end: 0.5}
