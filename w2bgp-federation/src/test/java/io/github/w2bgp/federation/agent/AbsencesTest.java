package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.federation.protocol.Answer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AbsencesTest {
    private final AtomicLong seconds = new AtomicLong();
    private final Absences absences = new Absences(Duration.ofSeconds(10), () -> seconds.get() * 1_000_000_000);

    private long restAfter(Answer.Status status) {
        absences.note("b", status);
        long start = seconds.get();
        while (absences.resting("b")) {
            seconds.incrementAndGet();
        }
        return seconds.get() - start;
    }

    @Test
    void theRestDoublesUpToALimit() {
        assertThat(Stream.generate(() -> restAfter(Answer.Status.TIMEOUT)).limit(6))
                .containsExactly(20L, 40L, 80L, 160L, 320L, 320L);
    }

    @Test
    void aPeerThatCostNoTimeIsAskedAgainAtOnce() {
        assertThat(restAfter(Answer.Status.NOT_READY)).isZero();
        assertThat(restAfter(Answer.Status.ABSENT)).isZero();
    }
}
