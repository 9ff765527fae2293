package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.core.Culprits.CulpritAcquisition;
import io.github.w2bgp.core.Culprits.CulpritCombiner;
import io.github.w2bgp.core.Culprits.CulpritKernel;
import io.github.w2bgp.core.Culprits.CulpritSchema;
import io.github.w2bgp.core.Culprits.CulpritTask;
import io.github.w2bgp.core.plugin.PluginCatalog;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MisbehaviourTest {
    private static final SearchSpace SPACE =
            SearchSpace.builder().real("x", 0, 1).real("y", 0, 1).build();

    static Stream<Arguments> faults() {
        CulpritKernel wrongSlope = new CulpritKernel() {
            @Override
            public double correlation(double[] distances) {
                return Math.exp(-distances[0] - distances[1]);
            }

            @Override
            public void derivatives(double[][] distances, int count, double[] correlations, double[][] out) {
                Arrays.fill(out[1], Double.NaN);
            }
        };
        return Stream.of(
                arguments("kernel", "correlation NaN", builder().kernel((CulpritKernel) distances -> Double.NaN)),
                arguments("kernel", "correlation 2.0", builder().kernel((CulpritKernel) distances -> 2)),
                arguments("kernel", "not positive semidefinite", builder().kernel((CulpritKernel) distances -> -0.9)),
                arguments("kernel", "derivative NaN", builder().kernel(wrongSlope)),
                arguments("kernel", "on purpose", builder().kernel((CulpritKernel) distances -> fail())),
                arguments("weighting schema", "must be 2", weights(context -> Weights.fixed(1, 1, 1))),
                arguments("weighting schema", "[2.0, -1.0]", weights(context -> Weights.fixed(2, -1))),
                arguments("weighting schema", "[0.7, 0.7]", weights(context -> forecast -> new double[] {0.7, 0.7})),
                arguments("weighting schema", "[NaN, NaN]", weights(context -> Weights.fixed(0, 0))),
                arguments("weighting schema", "on purpose", weights(context -> forecast -> fail())),
                arguments("weighting schema", "returned null", weights(context -> null)),
                arguments("combiner", "mean NaN", builder().combiner((CulpritCombiner)
                        (predictions, weights) -> new Gaussian(Double.NaN, 1))),
                arguments("combiner", "returned null", builder().combiner((CulpritCombiner)
                        (predictions, weights) -> null)),
                arguments("acquisition", "score NaN", builder().acquisition((CulpritAcquisition)
                        (prediction, context) -> Double.NaN)),
                arguments("acquisition", "on purpose", builder().acquisition((CulpritAcquisition)
                        (prediction, context) -> fail())),
                arguments("task", "on purpose", builder().task((CulpritTask) context -> fail())),
                arguments("task", "returned null", builder().task((CulpritTask) context -> null)),
                arguments("task", "[NaN, 0.0]", builder().task((CulpritTask)
                        context -> List.of(Proposal.of(new double[] {Double.NaN, 0})))),
                arguments("member", "on purpose", builder().member("culprit", point -> fail())),
                arguments("member", "returned null", builder().member("culprit", point -> null)),
                arguments(
                        "member",
                        "gave 0 predictions",
                        builder().peers(() -> List.of(Member.of("culprit", points -> List.of())))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void theCulpritIsNamedAndNoTrialIsLost(String kind, String fault, OptimizerBuilder builder) {
        Optimizer optimizer = started(builder);
        List<Trial> before = optimizer.trials();

        assertThatThrownBy(optimizer::ask)
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith(kind + " 'culprit'")
                .hasMessageContaining(fault);
        assertThat(optimizer.trials()).isEqualTo(before);
    }

    @Test
    void aProblemThatThrowsIsNamed() {
        Culprits.CulpritProblem broken = dimension -> fail();

        assertThatThrownBy(() -> PluginCatalog.of(broken)
                        .get(TestProblem.class, "culprit")
                        .create(2))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("problem 'culprit'", "on purpose");
    }

    @Test
    void aScoreOfNegativeInfinityIsAllowed() {
        Optimizer optimizer =
                started(builder().acquisition((CulpritAcquisition) (prediction, context) -> Double.NEGATIVE_INFINITY));

        assertThat(SPACE.contains(optimizer.ask().point())).isTrue();
    }

    @Test
    void aTaskThatRefusesTheStudyReportsBadInput() {
        CulpritTask choosy = new CulpritTask() {
            @Override
            public List<Proposal> start(TaskContext context) {
                throw new IllegalArgumentException("it needs three parameters");
            }

            @Override
            public List<Proposal> propose(TaskContext context) {
                return List.of();
            }
        };

        assertThatThrownBy(() -> builder().task(choosy).build().ask())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("task 'culprit'", "it needs three parameters");
    }

    private static OptimizerBuilder builder() {
        return Optimizer.minimize(SPACE);
    }

    private static OptimizerBuilder weights(CulpritSchema schema) {
        return builder().kernel("matern32").kernel("matern52").weights(schema);
    }

    private static Optimizer started(OptimizerBuilder builder) {
        Optimizer optimizer = builder.build();
        optimizer.ask(optimizer.startSize()).forEach(trial -> optimizer.tell(trial, trial.real("x")));
        return optimizer;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    private static <T> T fail() {
        throw new IllegalStateException("on purpose");
    }
}
