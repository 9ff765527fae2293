package io.github.w2bgp.testkit.sandbox;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.api.task.Recipe;
import java.util.List;

/** One simple plugin of each kind that a task works with. */
final class PlainRecipe {
    static final Recipe RECIPE = new Recipe(
            List.of(new Power("rough", 1), new Power("smooth", 2)),
            new Equal("equal"),
            new Barycenter("barycenter"),
            new Bound("bound"));

    private PlainRecipe() {}

    private interface StandIn extends Plugin {
        @Override
        default String description() {
            return "a stand-in of the test kit";
        }
    }

    private record Power(String name, int exponent) implements Kernel, StandIn {
        @Override
        public double correlation(double[] distances) {
            double sum = 0;
            for (double u : distances) {
                sum += Math.pow(u, exponent);
            }
            return Math.exp(-sum);
        }
    }

    private record Equal(String name) implements WeightingSchema, StandIn {
        @Override
        public Weights weights(WeightingContext context) {
            return Weights.fixed(
                    context.members().stream().mapToDouble(member -> 1).toArray());
        }
    }

    private record Barycenter(String name) implements SurrogateCombiner, StandIn {
        @Override
        public Gaussian combine(List<Gaussian> predictions, double[] weights) {
            return Wasserstein.barycenter(predictions, weights);
        }
    }

    private record Bound(String name) implements Acquisition, StandIn {
        @Override
        public double score(Gaussian prediction, AcquisitionContext context) {
            return prediction.deviation() - prediction.mean();
        }
    }
}
