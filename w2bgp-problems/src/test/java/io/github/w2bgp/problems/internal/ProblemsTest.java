package io.github.w2bgp.problems.internal;

import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.testkit.ProblemContract;
import java.util.List;
import java.util.stream.IntStream;

class ProblemsTest extends ProblemContract {
    /** Where a problem has several dimensions, its minimum may depend on them. */
    @Override
    protected List<Integer> dimensions(TestProblem problem) {
        List<Integer> small = IntStream.of(1, 2, 3, 5)
                .filter(dimension -> isDefined(problem, dimension))
                .boxed()
                .toList();
        return small.isEmpty() ? super.dimensions(problem) : small;
    }

    private static boolean isDefined(TestProblem problem, int dimension) {
        try {
            problem.create(dimension);
            return true;
        } catch (IllegalArgumentException undefined) {
            return false;
        }
    }
}
