package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.search.Box;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What is believed, before any data, about a run of neighbouring entries of the hyperparameters θ. */
interface Hyperprior {
    /** Returns the allowed values. */
    Box bounds();

    /** Returns values to start from. A fit climbs from the most probable of them. */
    List<double[]> starts();

    /** Returns the log-density up to a constant, and adds its gradient. The entries begin at {@code first}. */
    double addLogDensity(double[] theta, int first, double[] gradient);

    /** Returns the prior of independent runs, one after the other. Their first starts go together, and so on. */
    static Hyperprior product(List<Hyperprior> parts) {
        return new Product(parts);
    }

    /** A normal prior on the logarithm of one positive number. An infinite variance leaves the bounds alone. */
    record LogNormal(double median, double variance, double low, double high, double... from) implements Hyperprior {
        @Override
        public Box bounds() {
            return new Box(new double[] {Math.log(low)}, new double[] {Math.log(high)});
        }

        @Override
        public List<double[]> starts() {
            return Arrays.stream(from)
                    .mapToObj(start -> new double[] {Math.log(start)})
                    .toList();
        }

        @Override
        public double addLogDensity(double[] theta, int first, double[] gradient) {
            double offset = theta[first] - Math.log(median);
            gradient[first] -= offset / variance;
            return -0.5 * offset * offset / variance;
        }
    }

    /** See {@link #product}. */
    final class Product implements Hyperprior {
        private final List<Hyperprior> parts;
        private final int[] sizes;

        private Product(List<Hyperprior> parts) {
            this.parts = parts;
            sizes = parts.stream().mapToInt(part -> part.bounds().low().length).toArray();
        }

        @Override
        public Box bounds() {
            return new Box(
                    joined(part -> part.bounds().low()),
                    joined(part -> part.bounds().high()));
        }

        @Override
        public List<double[]> starts() {
            int most =
                    parts.stream().mapToInt(part -> part.starts().size()).max().orElse(1);
            return IntStream.range(0, most)
                    .mapToObj(s -> joined(
                            part -> part.starts().get(Math.min(s, part.starts().size() - 1))))
                    .toList();
        }

        @Override
        public double addLogDensity(double[] theta, int first, double[] gradient) {
            double sum = 0;
            for (int p = 0, next = first; p < sizes.length; next += sizes[p++]) {
                sum += parts.get(p).addLogDensity(theta, next, gradient);
            }
            return sum;
        }

        private double[] joined(Function<Hyperprior, double[]> entries) {
            return parts.stream().map(entries).flatMapToDouble(Arrays::stream).toArray();
        }
    }
}
