package io.github.w2bgp.api.search;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * What several surrogates predict at one point.
 *
 * @param point the point of the unit cube; not copied
 * @param predictions one for each surrogate, in order; not copied
 */
public record Forecast(double[] point, List<Gaussian> predictions) {
    /** Returns the forecast at each point, asking each surrogate once. */
    public static List<Forecast> of(List<Surrogate> surrogates, List<double[]> points) {
        return ask(surrogates, points, Surrogate::predict);
    }

    /** Returns the forecast at each point from each surrogate's {@link Surrogate#leaveOneOut}. */
    public static List<Forecast> leaveOneOut(List<Surrogate> surrogates, List<double[]> points) {
        return ask(surrogates, points, Surrogate::leaveOneOut);
    }

    /** Returns the forecast at each point from each surrogate's {@link Surrogate#oneStepAhead}. */
    public static List<Forecast> oneStepAhead(List<Surrogate> surrogates, List<double[]> points) {
        return ask(surrogates, points, Surrogate::oneStepAhead);
    }

    private static List<Forecast> ask(
            List<Surrogate> surrogates,
            List<double[]> points,
            BiFunction<Surrogate, List<double[]>, List<Gaussian>> question) {
        List<List<Gaussian>> bySurrogate = surrogates.stream()
                .map(surrogate -> question.apply(surrogate, points))
                .toList();
        List<Forecast> forecasts = new ArrayList<>(points.size());
        for (int p = 0; p < points.size(); p++) {
            List<Gaussian> predictions = new ArrayList<>(bySurrogate.size());
            for (List<Gaussian> column : bySurrogate) {
                predictions.add(column.get(p));
            }
            forecasts.add(new Forecast(points.get(p), predictions));
        }
        return forecasts;
    }
}
