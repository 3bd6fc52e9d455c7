# Two tenths of the dust start in the trap, and three more drift into it.
case: box.yaml
variants:
  drifting:
    dust.velocity: 0.6
    handling: [{type: trap-1, ends: [0.6, 0.8]}]
measure:
  left: dust.mass
