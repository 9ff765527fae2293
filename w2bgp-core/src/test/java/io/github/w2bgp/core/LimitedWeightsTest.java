package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.search.Forecast;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitedWeightsTest {
    private static final Forecast ANYWHERE = new Forecast(new double[0], List.of());

    private static double[] limited(double limit, double... shares) {
        double[] limits = new double[shares.length];
        Arrays.fill(limits, limit);
        return LimitedWeights.of(forecast -> Weights.normalize(shares), limits, 0)
                .at(ANYWHERE);
    }

    @Test
    void theOthersShareTheExcessInProportion() {
        assertThat(limited(0.6, 1, 96, 3)).containsExactly(new double[] {0.1, 0.6, 0.3}, within(1e-12));
    }

    @Test
    void aShareOfTheExcessIsLimitedToo() {
        assertThat(limited(0.4, 1, 90, 9)).containsExactly(new double[] {0.2, 0.4, 0.4}, within(1e-12));
    }

    @Test
    void theChooserTakesWhatNobodyWants() {
        assertThat(limited(0.75, 0, 1, 0)).containsExactly(0.25, 0.75, 0);
    }

    @Test
    void theChooserHasNoLimit() {
        assertThat(limited(0.5, 3, 1)).containsExactly(0.75, 0.25);
    }

    @Test
    void fixedWeightsStayFixed() {
        Weights weights = LimitedWeights.of(Weights.fixed(1, 3), new double[] {1, 0.5}, 0);
        assertThat(weights.constant().orElseThrow()).containsExactly(0.5, 0.5);
    }
}
