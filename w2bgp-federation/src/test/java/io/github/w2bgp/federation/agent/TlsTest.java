package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.federation.Log;
import io.github.w2bgp.federation.coordinator.Coordinator;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
    private static final char[] PASSWORD = "password".toCharArray();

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
                "-genkeypair -alias k -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass password".split(" ")));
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
            Agent.builder(coordinator.uri(), "token-a")
                    .trust(certificate)
                    .join(Lab.study())
                    .close();
            assertThat(log.text()).contains("joined https://127.0.0.1", "a left");
        }
    }

    @Test
    void anUntrustedCertificateIsAnError() {
        assertThatThrownBy(() -> Agent.builder(coordinator.uri(), "token-a").join(Lab.study()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("is not trusted");
    }

    @Test
    void aCertificateForAnotherNameIsAnError() {
        URI other = URI.create("https://localhost:" + coordinator.uri().getPort());
        assertThatThrownBy(
                        () -> Agent.builder(other, "token-a").trust(certificate).join(Lab.study()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("is not trusted");
    }

    @Test
    void theWrongFileOrPasswordIsExplained() {
        assertThatThrownBy(() -> Coordinator.builder(Lab.TOKENS).keystore(keystore, "guess".toCharArray()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("password");
        assertThatThrownBy(() -> Agent.builder(coordinator.uri(), "token-a").trust(keystore))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("certificate");
    }
}
