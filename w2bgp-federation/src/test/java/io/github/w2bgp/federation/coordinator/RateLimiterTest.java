package io.github.w2bgp.federation.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
    private final AtomicLong now = new AtomicLong();
    private final RateLimiter limit = new RateLimiter(2, 5, now::get);

    private long admitted() {
        return IntStream.range(0, 100).filter(i -> limit.admit()).count();
    }

    @Test
    void allowsABurstAndThenTheRate() {
        assertThat(admitted()).isEqualTo(5);
        now.addAndGet(1_500_000_000);
        assertThat(admitted()).isEqualTo(3);
        now.addAndGet(1_000_000_000_000L);
        assertThat(admitted()).isEqualTo(5);
    }

    @Test
    void aRefundIsUsable() {
        admitted();
        limit.refund(2);
        assertThat(admitted()).isEqualTo(2);
    }
}
