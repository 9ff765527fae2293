package io.github.w2bgp.tasks.score;

import static io.github.w2bgp.tasks.Fakes.history;
import static io.github.w2bgp.tasks.Fakes.model;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.Fakes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailurePenaltyTest {
    /** The objective is predicted as 2 ± 1, the worst result is 10, and the chance of failure is the share so far. */
    @ParameterizedTest
    @CsvSource({"0, 2, 1", "2, 2, 1", "3, 4, 0.75", "4, 6, 0.5", "7, 9.92, 0.01"})
    void movesThePredictionTowardTheWorstResult(int failedOfEight, double mean, double deviation) {
        TaskContext context = Fakes.context(history(IntStream.range(0, 8)
                .mapToDouble(i -> i < failedOfEight ? Double.NaN : i)
                .toArray()));
        Ensemble ensemble = new Ensemble(
                List.of(Member.of("only", model(x -> 2, 1))),
                Weights.fixed(1),
                context.recipe().combiner());

        Score miss = FailurePenalty.score(
                context,
                ensemble,
                10,
                (point, prediction) -> Wasserstein.distance(prediction, new Gaussian(mean, deviation)));

        assertThat(miss.at(List.of(new double[1]))[0]).isLessThan(1e-12);
    }
}
