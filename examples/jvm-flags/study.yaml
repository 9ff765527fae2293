# yaml-language-server: $schema=../../docs/study.schema.json
# Tunes the flags of a JVM. Timings vary, so the objective is noisy; one runs at a time, so that they do not disturb
# each other.
objective:
  name: milliseconds
  goal: minimize
  noisy: true
  timeout: 1m
  command:
    - java
    - "-XX:+Use{collector}GC"
    - "-Xmx{heap}m"
    - "-Xmn{young}m"
    - "-XX:MaxTenuringThreshold={tenuring}"
    - Workload.java
parameters:
  collector: {choices: [Serial, Parallel, G1]}
  heap: {low: 96, high: 512, step: 32}
  young: {low: 8, high: 256, step: 8}
  tenuring: {low: 0, high: 15, integer: true}
constraints: ["heap - young >= 80"]
budget: 30
seed: 1
