package io.github.w2bgp.core.run;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Trial;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A limit on the total cost of a study's trials. Every trial costs what its source does, unless it is abandoned.
 *
 * @param limit the most that may be spent; above 0, and infinite for no limit
 * @param sources the study's sources, the ground truth first; copied
 */
public record Budget(double limit, List<Source> sources) {
    // Three costs of 0.1 add up to just above 0.3.
    private static final MathContext DIGITS = new MathContext(12);

    /** Checks the limit. */
    public Budget {
        sources = List.copyOf(sources);
        if (!(limit > 0)) {
            throw new IllegalArgumentException("budget is " + Numbers.format(limit) + "; it must be above 0");
        }
    }

    /** Returns the cost of the trials. */
    public double spent(List<Trial> trials) {
        return rounded(trials.stream()
                .filter(trial -> trial.state() != Trial.State.ABANDONED)
                .mapToDouble(this::cost)
                .sum());
    }

    /** Returns whether the trials leave enough for the cheapest source. */
    public boolean hasRoom(List<Trial> trials) {
        return covers(
                spent(trials) + sources.stream().mapToDouble(Source::cost).min().orElseThrow());
    }

    /** Returns the longest start of {@code wanted} that can be paid for on top of {@code trials}. */
    public List<Trial> affordable(List<Trial> trials, List<Trial> wanted) {
        double total = spent(trials);
        for (int i = 0; i < wanted.size(); i++) {
            total += cost(wanted.get(i));
            if (!covers(total)) {
                return wanted.subList(0, i);
            }
        }
        return wanted;
    }

    private boolean covers(double total) {
        return rounded(total) <= rounded(limit);
    }

    private double cost(Trial trial) {
        return sources.stream()
                .filter(source -> source.name().equals(trial.source()))
                .findFirst()
                .orElse(sources.get(0))
                .cost();
    }

    private static double rounded(double cost) {
        return Double.isFinite(cost) ? new BigDecimal(cost, DIGITS).doubleValue() : cost;
    }
}
