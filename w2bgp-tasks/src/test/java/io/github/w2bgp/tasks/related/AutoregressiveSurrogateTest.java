package io.github.w2bgp.tasks.related;

import static io.github.w2bgp.tasks.Fakes.line;
import static io.github.w2bgp.tasks.Fakes.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.tasks.Fakes;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoregressiveSurrogateTest {
    private static final Surrogate SOURCE = model(x -> 100 * x[0], 0.25);

    private static AutoregressiveSurrogate aligned(DoubleUnaryOperator truth) {
        Dataset results =
                line(IntStream.range(0, 60).mapToDouble(truth::applyAsDouble).toArray());
        return AutoregressiveSurrogate.fit(Fakes.context(new History(List.of())), SOURCE, results, List.of());
    }

    @Test
    void recoversASourcesScaleAndOffset() {
        AutoregressiveSurrogate aligned = aligned(source -> 3 * source + 7);

        assertThat(aligned.slope()).isCloseTo(3, within(0.01));
        assertThat(aligned.predictAt(new double[] {0.8}).mean()).isCloseTo(247, within(0.1));
    }

    @Test
    void ignoresASourceThatHasThingsBackwards() {
        assertThat(aligned(source -> -source).slope()).isZero();
    }

    @Test
    void theVariancesOfItsPartsAdd() {
        AutoregressiveSurrogate joined = new AutoregressiveSurrogate(model(x -> 5, 1.5), 2, model(x -> 1, 4), 0);

        assertThat(joined.predictAt(new double[1])).isEqualTo(new Gaussian(11, 5));
        assertThat(joined.reducibleShare(new double[1])).isCloseTo(9.0 / 25, within(1e-12));
    }
}
