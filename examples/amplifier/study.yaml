# yaml-language-server: $schema=../../docs/study.schema.json
# Trades an amplifier's gain against its power, at a bandwidth of at least 1 MHz. It needs the simulator ngspice.
objective:
  name: gain
  goal: maximize
  reference: 0
  pattern: '^gain = (\S+)'
  command: [ngspice, --batch, amplifier.cir]
  folder: runs/{trial}
  fill: [amplifier.cir]
  timeout: 1m
outcomes:
  milliwatts: {goal: minimize, pattern: '^milliwatts = (\S+)'}
  hertz: {min: 1e6, pattern: '^hertz += +(\S+)'}
parameters:
  upper: {low: 30, high: 130, log: true}
  collector: {low: 0.5, high: 10, log: true}
  emitter: {low: 1, high: 300, log: true}
budget: 32
batch: 4
seed: 1
