package io.github.w2bgp.federation.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.federation.Log;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.RepeatedTest;

class StoppingTest {
    @RepeatedTest(value = 30, failureThreshold = 1)
    void aConnectionMadeWhileTheCoordinatorStopsIsClosed() throws Exception {
        try (Log quiet = new Log()) {
            Coordinator coordinator =
                    Coordinator.builder(Tokens.of(Map.of("a", "token-a"))).start();
            CountDownLatch dialling = new CountDownLatch(3);
            CompletableFuture<List<Socket>> sockets =
                    CompletableFuture.supplyAsync(() -> dial(coordinator.uri().getPort(), dialling));
            dialling.await();
            coordinator.close();

            for (Socket socket : sockets.join()) {
                try (socket) {
                    socket.setSoTimeout(20_000);
                    socket.getOutputStream().write('P');
                    assertThat(socket.getInputStream().read()).as(quiet::text).isEqualTo(-1);
                } catch (SocketException reset) {
                    // Closed too. A socket that was left open times out, which is another exception.
                }
            }
        }
    }

    private static List<Socket> dial(int port, CountDownLatch dialling) {
        List<Socket> sockets = new ArrayList<>();
        try {
            // Fewer than the backlog, past which a connection takes a second.
            while (sockets.size() < 45) {
                sockets.add(new Socket(InetAddress.getLoopbackAddress(), port));
                dialling.countDown();
            }
        } catch (IOException stopped) {
            // Those made until now are the ones of interest.
        }
        return sockets;
    }
}
