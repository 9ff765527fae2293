package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import java.util.List;
import java.util.random.RandomGenerator;

/** Names a problem that throws. A value of NaN is no fault: it is a failed evaluation. */
final class GuardedProblem extends Guard<TestProblem> implements TestProblem {
    GuardedProblem(TestProblem problem, Suspect suspect) {
        super(problem, suspect);
    }

    @Override
    public Problem create(int dimension) {
        return suspect.consult(() -> {
            Problem problem = suspect.present(plugin.create(dimension));
            return new Created(
                    problem,
                    suspect,
                    problem.space(),
                    problem.minimum(),
                    List.copyOf(problem.sources()),
                    problem.noisy());
        });
    }

    @Override
    public int defaultDimension() {
        return suspect.call(plugin::defaultDimension);
    }

    private record Created(
            Problem problem, Suspect suspect, SearchSpace space, double minimum, List<Source> sources, boolean noisy)
            implements Problem {
        @Override
        public double value(Point point, int source) {
            return suspect.call(() -> problem.value(point, source));
        }

        @Override
        public double evaluate(Point point, int source, RandomGenerator random) {
            return suspect.call(() -> problem.evaluate(point, source, random));
        }
    }
}
