package io.github.w2bgp.problems.internal;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Functions of continuous parameters, one for each outcome. */
record OutcomeProblem(BoxProblem first, List<Formula> others) implements Problem {
    record Formula(Outcome outcome, ToDoubleFunction<double[]> function) {}

    static OutcomeProblem of(SearchSpace space, double minimum, ToDoubleFunction<double[]> objective) {
        return new OutcomeProblem(BoxProblem.of(space, minimum, objective), List.of());
    }

    /** Adds an objective to minimize. */
    OutcomeProblem objective(String name, ToDoubleFunction<double[]> function) {
        return with(new Formula(Outcome.minimize(name), function));
    }

    /** Adds an outcome that must not exceed 0. */
    OutcomeProblem limit(String name, ToDoubleFunction<double[]> function) {
        return with(new Formula(Outcome.recorded(name).atMost(0), function));
    }

    private OutcomeProblem with(Formula formula) {
        return new OutcomeProblem(
                first, Stream.concat(others.stream(), Stream.of(formula)).toList());
    }

    @Override
    public SearchSpace space() {
        return first.space();
    }

    @Override
    public double minimum() {
        return first.minimum();
    }

    @Override
    public double value(Point point, int source) {
        return first.value(point, source);
    }

    @Override
    public List<Outcome> outcomes() {
        return others.stream().map(Formula::outcome).toList();
    }

    @Override
    public Map<String, Double> measure(Point point, int source) {
        double[] x = first.coordinates(point);
        Map<String, Double> measured = new LinkedHashMap<>();
        others.forEach(
                other -> measured.put(other.outcome().name(), other.function().applyAsDouble(x)));
        return measured;
    }
}
