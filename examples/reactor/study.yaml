# yaml-language-server: $schema=../../docs/study.schema.json
# Finds the conditions under which a simulated reactor gives the most product.
objective:
  name: yield
  goal: maximize
  command: [java, Reactor.java, "{temperature}", "{minutes}", "{catalyst}"]
  timeout: 1m
parameters:
  temperature: {low: 20, high: 120}
  minutes: {low: 1, high: 240, log: true}
  catalyst: {choices: [copper, nickel, palladium]}
budget: 30
batch: 2
seed: 1
