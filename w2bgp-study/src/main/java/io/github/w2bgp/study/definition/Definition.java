package io.github.w2bgp.study.definition;

import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a study's trials mean: all that is needed to read and record them, and nothing on how they are chosen.
 *
 * @param space the parameters and constraints
 * @param goal which way is better
 * @param objective the name of the result's column in tables
 * @param sources the ways to evaluate a point, the ground truth first; copied, and {@link Source#DEFAULT} if empty
 */
public record Definition(SearchSpace space, Goal goal, String objective, List<Source> sources) {
    /** The objective's name unless another is given. */
    public static final String DEFAULT_OBJECTIVE = "value";

    private static final List<String> OWN_COLUMNS = List.of("trial", "state", "source");

    /** Checks that every column of the study's tables has its own name. */
    public Definition {
        sources = sources.isEmpty() ? List.of(Source.DEFAULT) : List.copyOf(sources);
        checkColumn(objective);
        for (Parameter parameter : space.parameters()) {
            checkColumn(parameter.name());
            if (parameter.name().equals(objective)) {
                throw new IllegalArgumentException("a parameter and the objective are both named "
                        + Words.quote(objective) + "; give the objective another name");
            }
        }
    }

    /** Defines a study with one source. */
    public static Definition of(SearchSpace space, Goal goal) {
        return new Definition(space, goal, DEFAULT_OBJECTIVE, List.of());
    }

    static void checkColumn(String name) {
        if (name.isBlank() || OWN_COLUMNS.contains(name)) {
            throw new IllegalArgumentException("the name " + Words.quote(name) + " cannot head a column; it must not be"
                    + " blank, or one of: " + Words.list(OWN_COLUMNS));
        }
    }

    /** Returns whether the study names its sources. */
    public boolean hasSources() {
        return !sources.get(0).name().isEmpty();
    }

    /** Returns the parameters' names, in order. */
    public List<String> parameterNames() {
        return space.parameters().stream().map(Parameter::name).toList();
    }

    /** Returns the name of a trial's source. A trial from before the study named any belongs to the ground truth. */
    public String sourceOf(Trial trial) {
        return trial.source().isEmpty() ? sources.get(0).name() : trial.source();
    }

    /** Returns whether a trial was run on the ground truth. */
    public boolean isGroundTruth(Trial trial) {
        return sourceOf(trial).equals(sources.get(0).name());
    }

    /** Says, column by column, where a point leaves the bounds, steps or constraints that suggestions keep to. */
    public List<String> departures(Point point) {
        Stream<String> values = space.parameters().stream()
                .filter(parameter -> !parameter.contains(point.get(parameter.name())))
                .map(parameter -> "column " + Words.quote(parameter.name()) + ": " + point.text(parameter.name())
                        + " is outside the study's " + Words.describe(parameter));
        Stream<String> constraints = space.constraints().stream()
                .filter(constraint -> !constraint.holds(point))
                .map(constraint -> "columns "
                        + Words.list(constraint.coefficients().keySet().stream()
                                .map(Words::quote)
                                .toList()) + ": the constraint " + constraint + " does not hold");
        return Stream.concat(values, constraints).toList();
    }

    /**
     * Checks that a trial has a place in this study, though it may lie outside the bounds and constraints.
     *
     * @throws IllegalArgumentException if its parameters, one of its values or its source does not belong
     */
    public void check(Trial trial) {
        Set<String> given = trial.point().asMap().keySet();
        List<String> names = parameterNames();
        if (!given.equals(Set.copyOf(names))) {
            throw new IllegalArgumentException(
                    "its parameters are " + Words.list(given) + ", and the study's are " + Words.list(names));
        }
        space.encode(trial.point());
        if (sources.stream().noneMatch(source -> source.name().equals(sourceOf(trial)))) {
            throw new IllegalArgumentException("the study has no source " + Words.quote(trial.source()));
        }
    }
}
