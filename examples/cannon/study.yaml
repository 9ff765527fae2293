# yaml-language-server: $schema=../../docs/study.schema.json
# Two sources: the same simulation with a fine time step, and with a coarse one at a tenth of the cost.
objective:
  name: range
  goal: maximize
parameters:
  angle: {low: 5, high: 85}
  mass: {low: 0.2, high: 20, log: true}
sources:
  - {name: fine, cost: 1, command: [java, Cannon.java, "{angle}", "{mass}", "0.001"]}
  - {name: coarse, cost: 0.1, command: [java, Cannon.java, "{angle}", "{mass}", "0.25"]}
budget: 12
seed: 1
