package io.github.w2bgp.federation.coordinator;

import io.github.w2bgp.federation.protocol.Limits;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** All that the coordinator knows of one agent. Thread-safe. */
final class Seat {
    static final int REQUESTS_A_SECOND = 200;
    static final int OPEN_INQUIRIES = 4;

    private static final Duration SILENCE = Limits.POLL.multipliedBy(2);

    private final String name;
    private final Mailbox mailbox = new Mailbox();
    private final RateLimit requests = new RateLimit(REQUESTS_A_SECOND, 2 * REQUESTS_A_SECOND, System::nanoTime);
    private final Semaphore inquiries = new Semaphore(OPEN_INQUIRIES);
    private volatile boolean joined;
    private volatile boolean answering;
    private volatile long lastHeard;

    Seat(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    Mailbox mailbox() {
        return mailbox;
    }

    RateLimit requests() {
        return requests;
    }

    Semaphore inquiries() {
        return inquiries;
    }

    boolean joined() {
        return joined;
    }

    boolean answering() {
        return answering;
    }

    /** Returns whether the agent is worth asking. One that was killed never says that it left, but falls silent. */
    boolean present() {
        return answering && System.nanoTime() - lastHeard < SILENCE.toNanos();
    }

    void join(boolean toAnswer) {
        joined = true;
        if (toAnswer) {
            heard();
            answering = true;
        }
    }

    void heard() {
        lastHeard = System.nanoTime();
    }

    void leave() {
        answering = false;
        mailbox.clear();
    }
}
