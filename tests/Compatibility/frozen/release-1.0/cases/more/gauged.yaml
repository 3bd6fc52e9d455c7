case: surveyed.yaml
set: {formats: [csv]}
vary:
  max_step: [0.02, 0.01]
reference: {type: file, file: gauges.csv, columns: {x: position_cm, lake.surface: level}, scale: {x: 0.01}}
errors: [lake.surface]
keep: all
