package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Importance;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Posterior;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the model makes of the results.
 *
 * @param best the tried point that the model thinks best; every slice passes through it
 * @param ranking the parameters, the most important first
 */
record FittedModel(Observations results, Posterior posterior, Posterior.Estimate best, List<Importance> ranking) {
    /** With fewer results, a model shows its prior and little else. */
    static final int FEWEST_RESULTS = 3;

    /** Fits the model, unless the results are too few or all the same. */
    static Optional<FittedModel> of(Optimizer optimizer, Observations results) {
        if (results.confirmed().size() < FEWEST_RESULTS
                || results.confirmed().stream()
                                .map(Observations::value)
                                .distinct()
                                .count()
                        == 1) {
            return Optional.empty();
        }
        return optimizer.posterior().map(model -> new FittedModel(results, model, model.best(), model.importance()));
    }

    /** Returns the parameters that can take more than one value, the most important first. */
    List<Parameter> parameters() {
        Map<String, Parameter> byName =
                space().parameters().stream().collect(Collectors.toMap(Parameter::name, parameter -> parameter));
        return ranking.stream()
                .map(importance -> Objects.requireNonNull(byName.get(importance.parameter())))
                .filter(parameter -> parameter.levels().orElse(2) > 1)
                .toList();
    }

    SearchSpace space() {
        return results.configuration().space();
    }

    boolean hasEquality() {
        return space().constraints().stream()
                .anyMatch(constraint -> constraint.relation() == Constraint.Relation.EQUAL);
    }

    Point centre() {
        return best.trial().point();
    }

    /** Returns the best point with some values set, or nothing if the constraints rule that out. */
    Optional<Point> moved(Map<String, Object> values) {
        return new FeasibleMoves(space()).apply(centre(), values);
    }

    /** Returns the prediction at each point that is present. */
    PredictionCurve predict(List<Optional<Point>> points) {
        return PredictionCurve.of(
                points,
                posterior.predict(points.stream().flatMap(Optional::stream).toList()));
    }
}
