package io.github.w2bgp.cli.federation;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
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

    private final boolean tunnels;

    Wiretap(int port) throws IOException {
        this(port, false);
    }

    /** If it tunnels, it is an HTTP proxy that grants each CONNECT, to that port. */
    Wiretap(int port, boolean tunnels) throws IOException {
        this.tunnels = tunnels;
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
                if (tunnels) {
                    grantTunnel(agent);
                }
                threads.execute(() -> copy(agent, coordinator));
                threads.execute(() -> copy(coordinator, agent));
            } catch (IOException coordinatorIsDown) {
                agent.close();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void grantTunnel(Socket agent) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        streams.add(head);
        while (!head.toString(StandardCharsets.UTF_8).endsWith("\r\n\r\n")) {
            head.write(new DataInputStream(agent.getInputStream()).readByte());
        }
        agent.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(StandardCharsets.UTF_8));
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
