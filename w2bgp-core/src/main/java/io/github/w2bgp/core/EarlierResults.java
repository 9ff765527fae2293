package io.github.w2bgp.core;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.Proposal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Brings an earlier study's results into today's space. */
final class EarlierResults {
    private EarlierResults() {}

    /** Returns each outcome's results, where there are at least two, by the outcome's index. */
    static Map<Integer, Dataset> encode(String name, Collection<Trial> trials, SearchSpace space, Outcomes outcomes) {
        Map<Integer, Dataset> byOutcome = new HashMap<>();
        for (int k = 0; k < outcomes.all().size(); k++) {
            Outcome outcome = outcomes.all().get(k);
            List<Observation> measured = trials.stream()
                    .flatMap(trial -> outcomes
                            .measurement(trial, outcome)
                            .flatMap(known -> encode(trial.point(), space)
                                    .map(point -> Observation.pending(Proposal.of(point))
                                            .withOutcome(0, Orientation.of(outcome, known))))
                            .stream())
                    .toList();
            if (measured.size() >= 2) {
                byOutcome.put(k, new History(measured).results());
            } else if (k == 0) {
                throw new IllegalArgumentException("the earlier study '" + name + "' has " + measured.size()
                        + " results that fit this space; it needs 2, with values for some of: "
                        + space.parameters().stream().map(Parameter::name).collect(Collectors.joining(", ")));
            }
        }
        return byOutcome;
    }

    /** A parameter that the earlier study lacks is taken to have had its {@code before} value, or else its middle one. */
    private static Optional<double[]> encode(Point point, SearchSpace space) {
        Map<String, Object> values = new HashMap<>(space.before());
        space.parameters().forEach(parameter -> values.putIfAbsent(parameter.name(), parameter.decode(0.5)));
        boolean matched = values.keySet().stream().anyMatch(point::has);
        values.putAll(point.asMap());
        try {
            return matched ? Optional.of(space.encode(Point.of(values))) : Optional.empty();
        } catch (IllegalArgumentException noPlace) {
            return Optional.empty();
        }
    }
}
