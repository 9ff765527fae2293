package io.github.w2bgp.service;

import io.github.w2bgp.http.Listener;
import io.github.w2bgp.service.folder.StudyFolder;
import java.net.URI;
import java.nio.file.Path;

/** Serves the study files of a folder over HTTP. It keeps no state of its own, so it may be killed. Thread-safe. */
public final class Service implements AutoCloseable {
    private final Listener listener;
    private final StudyFolder folder;

    Service(Listener listener, StudyFolder folder) {
        this.listener = listener;
        this.folder = folder;
    }

    /** Starts building a service for a folder. */
    public static ServiceBuilder builder(Path folder) {
        return new ServiceBuilder(folder);
    }

    /** Returns the address that is served, with the port that was chosen. */
    public URI uri() {
        return listener.uri();
    }

    /** Waits until the service is closed. */
    public void await() throws InterruptedException {
        listener.await();
    }

    @Override
    public void close() {
        listener.close();
        folder.close();
    }
}
