package io.github.w2bgp.tasks.transfer;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Tangent;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Committee;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model of an earlier study, on its own scale. It is constant along the coordinates that the study never varied.
 *
 * @param held the value of each such coordinate, and NaN for the others
 */
record EarlierModel(Surrogate model, double[] held) implements Surrogate {
    static EarlierModel fit(TaskContext context, Dataset results, List<double[]> believed) {
        double[] held = results.points().get(0).clone();
        for (double[] point : results.points()) {
            Arrays.setAll(held, i -> held[i] == point[i] ? held[i] : Double.NaN);
        }
        return new EarlierModel(
                Committee.fit(context, results)
                        .consensus(believed.stream()
                                .map(point -> project(point, held))
                                .toList()),
                held);
    }

    @Override
    public List<Gaussian> predict(List<double[]> points) {
        return model.predict(points.stream().map(point -> project(point, held)).toList());
    }

    @Override
    public Tangent tangent(double[] point) {
        Tangent tangent = model.tangent(project(point, held));
        return new Tangent(tangent.prediction(), flatten(tangent.meanGradient()), flatten(tangent.deviationGradient()));
    }

    private static double[] project(double[] point, double[] held) {
        return IntStream.range(0, held.length)
                .mapToDouble(i -> Double.isNaN(held[i]) ? point[i] : held[i])
                .toArray();
    }

    private double[] flatten(double[] gradient) {
        return IntStream.range(0, held.length)
                .mapToDouble(i -> Double.isNaN(held[i]) ? gradient[i] : 0)
                .toArray();
    }
}
