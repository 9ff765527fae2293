package io.github.w2bgp.cli.federation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

/** Passes connections on to a port on loopback, and records every byte in either direction. */
final class Wiretap implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<ByteArrayOutputStream> streams = new CopyOnWriteArrayList<>();

    Wiretap(int port) throws IOException {
        threads.execute(() -> {
            while (!server.isClosed()) {
                accept(port);
            }
        });
    }

    String url() {
        return "http://localhost:" + server.getLocalPort();
    }

    String recording() {
        return streams.stream()
                .map(stream -> stream.toString(StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n"));
    }

    private void accept(int port) {
        try {
            Socket agent = server.accept();
            try {
                Socket coordinator = new Socket(server.getInetAddress(), port);
                threads.execute(() -> copy(agent, coordinator));
                threads.execute(() -> copy(coordinator, agent));
            } catch (IOException coordinatorIsDown) {
                agent.close();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void copy(Socket from, Socket to) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        streams.add(stream);
        byte[] buffer = new byte[1 << 16];
        try (from;
                to) {
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                stream.write(buffer, 0, count);
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException hungUp) {
            // Both ends are closed now, which is how the other one finds out.
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdown();
    }
}
