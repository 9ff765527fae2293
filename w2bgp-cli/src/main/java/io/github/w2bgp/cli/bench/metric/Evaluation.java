package io.github.w2bgp.cli.bench.metric;

/**
 * One evaluation of one run.
 *
 * @param round 0 for the start
 * @param source 0 for the ground truth
 * @param member the agent, if there are several
 * @param cost as a share of the ground truth's
 */
public record Evaluation(int round, int source, int member, double cost, double[] unit, double value) {}
