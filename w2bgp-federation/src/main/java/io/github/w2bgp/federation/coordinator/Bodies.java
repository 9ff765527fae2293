package io.github.w2bgp.federation.coordinator;

import io.github.w2bgp.federation.protocol.Fault;
import io.github.w2bgp.federation.protocol.FaultException;
import io.github.w2bgp.federation.protocol.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** Reads the body of a request within limits on its size and time. */
final class Bodies {
    /** The longest that a body may take to arrive. */
    static final Duration TIME = Duration.ofSeconds(60);

    private Bodies() {}

    static byte[] read(InputStream in, Duration time) throws IOException {
        long start = System.nanoTime();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[16_384];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            requireSize((long) body.size() + count);
            if (System.nanoTime() - start > time.toNanos()) {
                throw new FaultException(Fault.TOO_SLOW, "a body must arrive within " + time.toSeconds() + " seconds");
            }
            body.write(buffer, 0, count);
        }
        return body.toByteArray();
    }

    static void requireSize(long bytes) {
        if (bytes > Limits.REQUEST_BYTES) {
            throw new FaultException(Fault.TOO_LARGE, "a body may have at most " + Limits.REQUEST_BYTES + " bytes");
        }
    }
}
