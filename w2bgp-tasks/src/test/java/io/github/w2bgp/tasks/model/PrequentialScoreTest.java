package io.github.w2bgp.tasks.model;

import static io.github.w2bgp.tasks.Fakes.line;
import static io.github.w2bgp.tasks.Fakes.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.MemberContext;
import io.github.w2bgp.api.ensemble.MemberFactory;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.Fakes;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PrequentialScoreTest {
    private static final TaskContext CONTEXT = Fakes.context(new History(List.of()));
    private static final Dataset DATA = line(0, 2, 2);

    /** The process predicts 0 ± 1, and a result of 2 has a log-density that is 2.5·ln 2 below the peak's. */
    private static double lead(Function<MemberContext, Surrogate> member) {
        MemberFactory factory = new MemberFactory() {
            @Override
            public String name() {
                return "tested";
            }

            @Override
            public String description() {
                return "under test";
            }

            @Override
            public Optional<Surrogate> fit(MemberContext context) {
                return Optional.of(member.apply(context));
            }
        };
        return new PrequentialScore(
                        CONTEXT,
                        CONTEXT.recipe().kernels().get(0),
                        Scaling.none(CONTEXT, DATA),
                        DATA,
                        new Fakes.MeanProcess(0))
                .lead(factory);
    }

    @Test
    void theLeadIsHalfTheDiscountedSumOfLogRatios() {
        assertThat(lead(context -> model(x -> 2, 1))).isCloseTo(0.5 * 1.9 * 2.5 * Math.log(2), within(1e-12));
    }

    @Test
    void aMemberNeverSeesTheResultThatItForetells() {
        // The last result before the second is 0, which is no better than the process.
        double lead = lead(context ->
                model(x -> context.results().values()[context.results().size() - 1], 1));

        assertThat(lead).isCloseTo(0.5 * 2.5 * Math.log(2), within(1e-12));
    }

    @Test
    void overconfidenceLoses() {
        assertThat(lead(context -> model(x -> 1.5, 0.001))).isLessThan(-10);
    }

    @Test
    void aMemberIsNotJudgedWhereItDoesNotApply() {
        assertThat(lead(context -> model(x -> 1.5, 0.001).confined(x -> 2))).isZero();
    }

    @Test
    void aForecastScoresAlikeOnAnyLinearScale() {
        assertThat(PrequentialScore.logDensity(new Gaussian(0.25, 0.5), new LogTailWarp(1, 4, 30), 5))
                .isCloseTo(PrequentialScore.logDensity(new Gaussian(2, 2), LogTailWarp.NONE, 5), within(1e-12));
    }
}
