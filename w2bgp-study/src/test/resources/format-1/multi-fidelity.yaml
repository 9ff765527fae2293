objective:
  goal: minimize
  command: [awk, "BEGIN { if ({trial} == 2) exit 3; print ({x} - 0.6)^2 + {layers} / 8 }"]
parameters:
  x: {low: 0, high: 1}
  layers: {low: 1, high: 4, integer: true}
  solvent: {choices: [water, ethanol]}
seed: 1
optimizer: {task: multi-fidelity}
sources: [{name: fine, cost: 1}, {name: coarse, cost: 0.5}]
