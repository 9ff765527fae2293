package io.github.w2bgp.study.definition;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Columns;
import io.github.w2bgp.study.text.Words;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a study's trials mean: all that is needed to read and record them, and nothing on how they are chosen.
 * Immutable.
 */
public final class Definition {
    private static final String DEFAULT_OBJECTIVE = "value";

    private final SearchSpace space;
    private final Outcomes outcomes;
    private final List<Source> sources;

    private Definition(SearchSpace space, Outcomes outcomes, List<Source> sources) {
        this.space = space;
        this.outcomes = outcomes;
        this.sources = sources;
    }

    /**
     * Defines a study with one source, whose results are in the column "value".
     *
     * @throws IllegalArgumentException as {@link #of(SearchSpace, Goal, String)} does
     */
    public static Definition of(SearchSpace space, Goal goal) {
        return of(space, goal, DEFAULT_OBJECTIVE);
    }

    /**
     * Defines a study with one source, whose results are in the named column.
     *
     * @throws IllegalArgumentException if two columns of its tables would have the same name
     */
    public static Definition of(SearchSpace space, Goal goal, String objective) {
        Columns.check(objective);
        return of(space, Outcomes.of(goal.objective(objective)));
    }

    /**
     * Defines a study with one source, and a column for each outcome.
     *
     * @throws IllegalArgumentException if two columns of its tables would have the same name
     */
    public static Definition of(SearchSpace space, Outcomes outcomes) {
        outcomes.all().stream().map(Outcome::name).forEach(Columns::check);
        for (Parameter parameter : space.parameters()) {
            Columns.check(parameter.name());
            if (outcomes.find(parameter.name()).isPresent()) {
                String which = parameter.name().equals(outcomes.objective().name()) ? "objective" : "outcome";
                throw new IllegalArgumentException("a parameter and the " + which + " are both named "
                        + Words.quote(parameter.name()) + "; give the " + which + " another name");
            }
        }
        return new Definition(space, outcomes, List.of(Source.DEFAULT));
    }

    /** Returns this definition with other ways to evaluate a point, the ground truth first. */
    public Definition withSources(List<Source> others) {
        List<String> names = others.stream().map(Source::name).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size() || (names.size() > 1 && names.contains(""))) {
            throw new IllegalArgumentException(
                    "the sources are " + names + "; give at least one, each with its own name");
        }
        return new Definition(space, outcomes, List.copyOf(others));
    }

    /** Returns the parameters and constraints. */
    public SearchSpace space() {
        return space;
    }

    /** Returns which way is better. */
    public Goal goal() {
        return outcomes.goal();
    }

    /** Returns what is measured, the objective first. */
    public Outcomes outcomes() {
        return outcomes;
    }

    /** Returns the name of the result's column in tables. */
    public String objective() {
        return outcomes.objective().name();
    }

    /** Returns the sources, the ground truth first; {@link Source#DEFAULT} alone if the study names none. */
    public List<Source> sources() {
        return sources;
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

    /**
     * Reads some values by name: numbers, text or booleans. They may lie outside the bounds.
     *
     * @throws IllegalArgumentException if a name is no parameter's, or a value is not of its kind
     */
    public Point values(Map<String, ?> given) {
        return new Edits(space).values(given);
    }

    /**
     * Reads a whole point, as {@link #values} reads its values.
     *
     * @throws IllegalArgumentException also if an active parameter has no value, or an inactive one has
     */
    public Point point(Map<String, ?> given) {
        return point(Point.of(Map.of()), given);
    }

    /**
     * Returns a point with some values changed, and without those of its own that this makes inactive.
     *
     * @throws IllegalArgumentException as {@link #point(Map)} does
     */
    public Point point(Point base, Map<String, ?> changes) {
        Map<String, Object> values = new LinkedHashMap<>(base.asMap());
        values.putAll(values(changes).asMap());
        Point point = space.normalize(Point.of(values));
        for (String name : changes.keySet()) {
            if (!point.has(name)) {
                throw new IllegalArgumentException("parameter " + Words.quote(name)
                        + " has a value, but is active only where "
                        + space.conditions(name).stream().map(Object::toString).collect(Collectors.joining(", and "))
                        + "; leave it out");
            }
        }
        return point;
    }

    /** Says, column by column, where a point leaves the bounds, steps or constraints that suggestions keep to. */
    public List<String> departures(Point point) {
        Point active = space.normalize(point);
        Stream<String> values = space.parameters().stream()
                .filter(parameter -> active.has(parameter.name()) && !isDeclared(parameter, active))
                .map(parameter -> "column " + Words.quote(parameter.name()) + ": " + active.text(parameter.name())
                        + " is outside the study's " + Words.describe(parameter));
        Stream<String> linear = space.constraints().stream()
                .filter(constraint -> !constraint.holds(active))
                .map(constraint -> broken(constraint, constraint.coefficients().keySet()));
        Stream<String> general = space.generalConstraints().stream()
                .filter(constraint -> !constraint.holds(active))
                .map(constraint -> broken(constraint, constraint.names()));
        return Stream.of(values, linear, general).flatMap(lines -> lines).toList();
    }

    private boolean isDeclared(Parameter parameter, Point point) {
        return parameter.contains(point.get(parameter.name()))
                || space.retired(parameter.name()).contains(point.text(parameter.name()));
    }

    private static String broken(Object constraint, Collection<String> names) {
        return (names.isEmpty()
                        ? ""
                        : "columns "
                                + Words.list(names.stream().map(Words::quote).toList()) + ": ") + "the constraint "
                + constraint + " does not hold";
    }

    /**
     * Checks that a trial has a place in this study, though it may lie outside the bounds and constraints.
     *
     * @throws IllegalArgumentException if its parameters, one of its values or its source does not belong
     */
    public void check(Trial trial) {
        adopt(trial);
    }

    /**
     * Returns a trial as this study reads it, whatever the study was like when it was stored: with the {@code before}
     * value of a parameter that was added since, and without the values of those that are inactive.
     *
     * @throws IllegalArgumentException if it has no place; the message names the key that would give it one
     */
    public Trial adopt(Trial trial) {
        Point point = new Edits(space).adopt(trial.point());
        if (sources.stream().noneMatch(source -> source.name().equals(sourceOf(trial)))) {
            throw new IllegalArgumentException("the study has no source " + Words.quote(trial.source()));
        }
        return point.equals(trial.point()) ? trial : trial.withPoint(point);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Definition definition
                && space.equals(definition.space)
                && outcomes.equals(definition.outcomes)
                && sources.equals(definition.sources);
    }

    @Override
    public int hashCode() {
        return Objects.hash(space, outcomes, sources);
    }

    @Override
    public String toString() {
        return outcomes + " over " + space + (hasSources() ? " on " + sources : "");
    }
}
