package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Names a problem that throws. A value of NaN is no fault: it is a failed evaluation. */
final class GuardedProblem extends Guard<TestProblem> implements TestProblem {
    GuardedProblem(TestProblem problem, PluginInvoker invoker) {
        super(problem, invoker);
    }

    @Override
    public Problem create(int dimension) {
        return invoker.consult(() -> {
            Problem problem = invoker.present(plugin.create(dimension));
            return new Created(
                    problem,
                    invoker,
                    problem.space(),
                    problem.minimum(),
                    List.copyOf(problem.sources()),
                    problem.noisy());
        });
    }

    @Override
    public int defaultDimension() {
        return invoker.call(plugin::defaultDimension);
    }

    private record Created(
            Problem problem,
            PluginInvoker invoker,
            SearchSpace space,
            double minimum,
            List<Source> sources,
            boolean noisy)
            implements Problem {
        @Override
        public double value(Point point, int source) {
            return invoker.call(() -> problem.value(point, source));
        }

        @Override
        public double evaluate(Point point, int source, RandomGenerator random) {
            return invoker.call(() -> problem.evaluate(point, source, random));
        }

        @Override
        public List<Outcome> outcomes() {
            return invoker.call(problem::outcomes);
        }

        @Override
        public Map<String, Double> measure(Point point, int source) {
            return invoker.call(() -> problem.measure(point, source));
        }
    }
}
