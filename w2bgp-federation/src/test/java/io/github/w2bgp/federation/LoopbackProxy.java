package io.github.w2bgp.federation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP proxy that sends every request to one port on loopback, whatever host it names. */
public final class LoopbackProxy implements AutoCloseable {
    /** The head of the first request on each connection. */
    public final List<String> heads = new CopyOnWriteArrayList<>();

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final int target;
    private final String password;

    /** Serves the requests whose head contains the password. */
    public LoopbackProxy(int target, String password) throws IOException {
        this.target = target;
        this.password = password;
        inBackground(() -> {
            while (true) {
                Socket client = server.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    public String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    private void serve(Socket client) throws IOException {
        try (client;
                Socket coordinator = new Socket(InetAddress.getLoopbackAddress(), target)) {
            String head = head(client.getInputStream());
            heads.add(head);
            if (!head.contains(password)) {
                write(client, "HTTP/1.1 407 Who\r\nProxy-Authenticate: Basic realm=\"x\"\r\nContent-Length: 0\r\n\r\n");
                return;
            }
            if (head.startsWith("CONNECT")) {
                write(client, "HTTP/1.1 200 OK\r\n\r\n");
            } else {
                write(coordinator, head);
            }
            inBackground(() -> client.getInputStream().transferTo(coordinator.getOutputStream()));
            coordinator.getInputStream().transferTo(client.getOutputStream());
        }
    }

    private static String head(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (head.append((char) next).indexOf("\r\n\r\n") >= 0) {
                break;
            }
        }
        return head.toString();
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // The test is over, or one side has hung up.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
