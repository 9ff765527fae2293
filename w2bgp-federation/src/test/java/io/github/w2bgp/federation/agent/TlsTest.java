package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.federation.Log;
import io.github.w2bgp.federation.LoopbackProxy;
import io.github.w2bgp.federation.coordinator.Coordinator;
import io.github.w2bgp.federation.protocol.Endpoint;
import io.github.w2bgp.federation.protocol.Message;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
    private static final char[] PASSWORD = "password".toCharArray();
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static Path keystore;
    private static Path certificate;
    private static Coordinator coordinator;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        keystore = folder.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                keystore.toString()));
        command.addAll(List.of(
                "-genkeypair -alias k -keyalg EC -dname CN=test -ext san=ip:127.0.0.1,dns:hub.test -storepass password"
                        .split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        byte[] encoded = KeyStore.getInstance(keystore.toFile(), PASSWORD)
                .getCertificate("k")
                .getEncoded();
        certificate = Files.writeString(
                folder.resolve("certificate.pem"),
                "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(encoded)
                        + "\n-----END CERTIFICATE-----\n");
        coordinator =
                Coordinator.builder(Lab.TOKENS).keystore(keystore, PASSWORD).start();
    }

    @AfterAll
    static void stop() {
        coordinator.close();
    }

    @Test
    void aTrustedCertificateIsAccepted() {
        try (Log log = new Log()) {
            agent(coordinator.uri()).trust(certificate).join(Lab.study()).close();
            assertThat(log.text()).contains("joined https://127.0.0.1", "a left");
        }
    }

    @Test
    void anUntrustedCertificateIsAnError() {
        assertThatThrownBy(() -> agent(coordinator.uri()).join(Lab.study()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("is not trusted");
    }

    @Test
    void aCertificateForAnotherNameIsAnError() {
        URI other = URI.create("https://localhost:" + coordinator.uri().getPort());
        assertThatThrownBy(() -> agent(other).trust(certificate).join(Lab.study()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("is not trusted");
    }

    @Test
    void aTrustedCertificateOutsideItsDatesIsRefused() {
        Instant now = Instant.now();
        assertThatThrownBy(() -> ExpiringTrustManager.only(certificate, () -> now.plus(Duration.ofDays(91))))
                .hasMessageContaining("certificate.pem: the certificate expired on 2");
        assertThatThrownBy(() -> ExpiringTrustManager.only(certificate, () -> now.minus(Duration.ofDays(1))))
                .hasMessageContaining("is not valid before 2");
    }

    @Test
    void aCertificateThatExpiresLaterIsRefusedFromThen() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.now());
        HttpTransport transport = new HttpTransport(
                coordinator.uri().toString(),
                "token-a",
                Optional.of(ExpiringTrustManager.only(certificate, now::get)),
                Optional.empty(),
                PATIENCE);
        now.set(now.get().plus(Duration.ofDays(91)));

        assertThatThrownBy(() -> transport.send(Endpoint.LEAVE, Message.NOTHING, Duration.ZERO, fields -> fields))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("expired on");
    }

    @Test
    void aProxyTunnelsAndSeesNoToken() throws IOException {
        try (Log log = new Log();
                LoopbackProxy proxy = new LoopbackProxy(coordinator.uri().getPort(), "")) {
            AgentBuilder builder = agent(URI.create("https://hub.test:8751")).trust(certificate);
            builder.environment = Map.of("https_proxy", "http://" + proxy.address());
            builder.join(Lab.study()).close();

            assertThat(log.text()).contains("joined https://hub.test:8751 through the proxy " + proxy.address());
            assertThat(proxy.heads)
                    .isNotEmpty()
                    .allMatch(head -> head.startsWith("CONNECT hub.test:8751 ") && !head.contains("token"));
        }
    }

    private static AgentBuilder agent(URI url) {
        AgentBuilder builder = Agent.builder(url, "token-a").peerTimeout(PATIENCE);
        builder.environment = Map.of();
        return builder;
    }

    @Test
    void theWrongFileOrPasswordIsExplained() {
        assertThatThrownBy(() -> Coordinator.builder(Lab.TOKENS).keystore(keystore, "guess".toCharArray()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("password");
        assertThatThrownBy(() -> agent(coordinator.uri()).trust(keystore))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("certificate");
    }
}
