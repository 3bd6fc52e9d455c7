# Which scheme gives the smallest error for the time spent? Sod's tube at t = 0.25, where Clawpack's error on 256 cells is 1.32e-3.
name: accuracy-per-second
case: ../sod.yaml

set:
  end: 0.25

variants:
  default: {}
  hllc-mc: {flux: hllc, reconstruction: mc}
  hllc-superbee: {flux: hllc, reconstruction: superbee}
  hllc-weno5: {flux: hllc, reconstruction: weno5}
  hllc-mc-rk2: {flux: hllc, reconstruction: mc, integrator: ssp-rk2}

vary:
  cells: [256, 512, 1024, 2048]

reference: riemann
errors: [gas.density]
