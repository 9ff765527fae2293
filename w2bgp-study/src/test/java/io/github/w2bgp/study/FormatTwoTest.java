package io.github.w2bgp.study;

import static io.github.w2bgp.study.StoreContract.MIDDLE;
import static io.github.w2bgp.study.StoreContract.TRADE_OFF;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.core.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store in format 2, as the release that introduced it wrote it. It must open whole for ever, so never write it again. */
class FormatTwoTest {
    private static Trial at(long id, double x) {
        return Trial.pending(id, MIDDLE.with("x", x), "", 0);
    }

    @Test
    void opensWholeAndGoesOn(@TempDir Path folder) throws IOException {
        Path store = Files.copy(Path.of("src/test/resources/format-2/outcomes.sqlite"), folder.resolve("study.db"));

        try (Study study = Study.builder(TRADE_OFF, store.toString()).open()) {
            assertThat(study.trials())
                    .containsExactly(
                            at(1, 0.1)
                                    .withResult(Measurement.of(81).withStandardError(1.5))
                                    .withOutcome("cost", Measurement.of(0.3).withStandardError(0))
                                    .withOutcome("objective", Measurement.of(0.25)),
                            at(2, 0.2).withOutcome("cost", Measurement.of(2)),
                            at(3, 0.3).withOutcome("cost", Measurement.of(9)).asFailed("boiled over"),
                            at(4, 0.4).asLost("unplugged"),
                            at(5, 0.5).asAbandoned("out of stock"));
            assertThat(study.trial(1).start()).contains(Instant.parse("2026-03-04T05:06:07.890Z"));
            assertThat(study.trial(1).duration()).contains(Duration.ofMillis(61_500));
            assertThat(study.ask().id()).isEqualTo(6);
        }
    }
}
