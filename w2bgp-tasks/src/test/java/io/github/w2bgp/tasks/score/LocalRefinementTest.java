package io.github.w2bgp.tasks.score;

import static io.github.w2bgp.tasks.Fakes.line;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.model.Dataset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalRefinementTest {
    private static long dueOfTwelve(int sinceBest) {
        Dataset results = line(IntStream.range(0, sinceBest).asDoubleStream().toArray());
        return IntStream.range(0, 12)
                .filter(trials -> LocalRefinement.isDue(trials, results))
                .count();
    }

    @Test
    void takesFewerTrialsOnceTheBestStandsStill() {
        assertThat(dueOfTwelve(9)).isEqualTo(8);
        assertThat(dueOfTwelve(10)).isEqualTo(3);
    }
}
