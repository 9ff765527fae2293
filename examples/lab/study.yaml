# yaml-language-server: $schema=../../docs/study.schema.json
# Experiments done by hand: there is no command. Lab.java stands in for the laboratory.
objective:
  name: activity
  goal: maximize
  noisy: true
parameters:
  ph: {low: 5, high: 9, step: 0.1}
  salt: {values: [0, 25, 50, 100, 200]}
  buffer: {choices: [phosphate, tris, hepes]}
batch: 8
seed: 1
