package io.github.w2bgp.federation.agent;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;

/**
 * Trusts the certificates of one file, each only between its dates. PKIX path validation (RFC 5280, section 6) takes a
 * trust anchor as given, so the JDK alone would go on accepting a self-signed certificate after it has expired.
 */
final class ExpiringTrustManager extends X509ExtendedTrustManager {
    private final List<X509Certificate> certificates;
    private final InstantSource clock;

    private ExpiringTrustManager(List<X509Certificate> certificates, InstantSource clock) {
        this.certificates = certificates;
        this.clock = clock;
    }

    /** Returns a context that trusts the certificates in a file, and no others. */
    static SSLContext only(Path file, InstantSource clock) {
        ExpiringTrustManager trust = new ExpiringTrustManager(read(file), clock);
        try {
            trust.current();
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {trust}, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new RefusedException(file + ": " + e.getMessage(), e);
        }
    }

    private static List<X509Certificate> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            List<X509Certificate> certificates =
                    CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
                            .map(X509Certificate.class::cast)
                            .toList();
            if (certificates.isEmpty()) {
                throw new IllegalArgumentException(file + ": the file holds no certificate");
            }
            return certificates;
        } catch (IOException | CertificateException e) {
            throw new IllegalArgumentException(file + ": cannot be read as certificates in PEM or DER: " + e, e);
        }
    }

    /** Returns the JDK's checks, with the certificates that are valid now as anchors. */
    private X509ExtendedTrustManager current() throws CertificateException {
        Instant now = clock.instant();
        List<X509Certificate> valid = certificates.stream()
                .filter(certificate -> !now.isBefore(start(certificate)) && !now.isAfter(end(certificate)))
                .toList();
        if (valid.isEmpty()) {
            X509Certificate first = certificates.get(0);
            throw new CertificateException(
                    now.isAfter(end(first))
                            ? "the certificate expired on " + end(first)
                                    + "; get a new one from the coordinator's operator"
                            : "the certificate is not valid before " + start(first) + "; check this machine's clock");
        }
        try {
            KeyStore anchors = KeyStore.getInstance(KeyStore.getDefaultType());
            anchors.load(null, null);
            for (X509Certificate certificate : valid) {
                anchors.setCertificateEntry(Integer.toString(anchors.size()), certificate);
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
            factory.init(anchors);
            return (X509ExtendedTrustManager) factory.getTrustManagers()[0];
        } catch (IOException | GeneralSecurityException e) {
            throw new CertificateException(e);
        }
    }

    private static Instant start(X509Certificate certificate) {
        return certificate.getNotBefore().toInstant();
    }

    private static Instant end(X509Certificate certificate) {
        return certificate.getNotAfter().toInstant();
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) throws CertificateException {
        current().checkServerTrusted(chain, type, engine);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) throws CertificateException {
        current().checkServerTrusted(chain, type, socket);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
        current().checkServerTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) throws CertificateException {
        checkClientTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) throws CertificateException {
        checkClientTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
        throw new CertificateException("an agent accepts no connections");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return certificates.toArray(X509Certificate[]::new);
    }
}
