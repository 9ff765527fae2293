objective:
  name: daily cost
  goal: minimize
  noisy: true
parameters:
  reorder at: {low: 0, high: 200, integer: true}
  fill up to: {low: 10, high: 400, integer: true}
constraints: ["reorder at + 10 <= fill up to"]
sources:
  - {name: century, cost: 1}
  - {name: year, cost: 0.25}
budget: 16
batch: 4
seed: 1
