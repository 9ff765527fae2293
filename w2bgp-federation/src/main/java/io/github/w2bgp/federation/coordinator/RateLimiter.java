package io.github.w2bgp.federation.coordinator;

import java.util.function.LongSupplier;

/** A token bucket: so many events a second, or a burst after a quiet spell. Thread-safe. */
final class RateLimiter {
    private final double perSecond;
    private final double burst;
    private final LongSupplier nanoTime;
    private double credit;
    private long updated;

    RateLimiter(double perSecond, double burst, LongSupplier nanoTime) {
        this.perSecond = perSecond;
        this.burst = burst;
        this.nanoTime = nanoTime;
        credit = burst;
        updated = nanoTime.getAsLong();
    }

    /** Counts one event, unless that would break the limit. */
    synchronized boolean admit() {
        long now = nanoTime.getAsLong();
        credit = Math.min(burst, credit + perSecond * (double) (now - updated) / 1e9);
        updated = now;
        if (credit < 1) {
            return false;
        }
        credit--;
        return true;
    }

    /** Allows for events that are not the sender's choice. */
    synchronized void refund(int events) {
        credit += events;
    }
}
