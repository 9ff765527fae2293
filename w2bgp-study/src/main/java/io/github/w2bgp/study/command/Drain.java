package io.github.w2bgp.study.command;

import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reads a stream into a {@link Tail} on a thread of its own, so that the program never waits to write. */
final class Drain {
    private final FutureTask<Tail> reading;

    Drain(Reader stream, Tail tail) {
        reading = new FutureTask<>(() -> {
            try (stream) {
                tail.read(stream);
                return tail;
            }
        });
        Thread thread = new Thread(reading, "w2bgp-output");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns whether the stream ends within a time. */
    boolean ends(Duration within) throws IOException, InterruptedException {
        try {
            reading.get(within.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillOpen) {
            return false;
        } catch (ExecutionException fault) {
            throw new IOException("the output could not be read to its end: " + fault.getCause(), fault);
        }
    }
}
