package io.github.w2bgp.federation.agent;

import java.net.URI;
import java.util.regex.Pattern;

/** The rules for a coordinator's URL. */
final class CoordinatorUrl {
    // Judged by its text, since what a name resolves to can change between this check and a request.
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]", Pattern.CASE_INSENSITIVE);

    private CoordinatorUrl() {}

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    /** Returns the URL without a slash at its end, if a token may be sent there. */
    static String checked(URI url, boolean plainHttp) {
        if (url.getRawUserInfo() != null || url.getRawQuery() != null || url.getRawFragment() != null) {
            // Not quoted, since this is where people put secrets.
            throw new IllegalArgumentException("the coordinator's URL must have no user, query or fragment");
        }
        boolean plain = "http".equalsIgnoreCase(url.getScheme());
        if (!(plain || "https".equalsIgnoreCase(url.getScheme())) || url.getHost() == null || url.getPort() > 65_535) {
            throw new IllegalArgumentException(
                    "the coordinator's URL is '" + url + "'; write it as https://HOST:PORT or http://HOST:PORT");
        }
        if (plain && !plainHttp && !isLoopback(url.getHost())) {
            throw new IllegalArgumentException(url.getHost() + " is not a loopback address, and without TLS the token"
                    + " would cross the network in clear; use https, or insist with the option 'allow-plain-http'");
        }
        return url.toString().replaceFirst("/$", "");
    }
}
