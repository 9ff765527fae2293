package io.github.w2bgp.federation.agent;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of {@code no_proxy}: {@code *}, domains with those below them, addresses, CIDR blocks, and ports. */
final class NoProxyList {
    private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+");
    private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.+]):(\\d{1,5})");
    private static final Pattern BLOCK = Pattern.compile("([^/]+)/(\\d{1,3})");
    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.|$)){4}");

    private NoProxyList() {}

    static boolean covers(String list, URI url) {
        String host = url.getHost().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        int port = url.getPort() >= 0 ? url.getPort() : "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
        return SEPARATORS.splitAsStream(list.toLowerCase(Locale.ROOT)).anyMatch(entry -> {
            Matcher parts = WITH_PORT.matcher(entry);
            return parts.matches()
                    ? Integer.parseInt(parts.group(2)) == port && coversHost(parts.group(1), host)
                    : coversHost(entry, host);
        });
    }

    private static boolean coversHost(String entry, String host) {
        if (entry.equals("*")) {
            return true;
        }
        Optional<byte[]> address = literal(host);
        if (address.isPresent()) {
            return inBlock(address.get(), entry);
        }
        String domain = entry.replaceAll("^\\*?\\.|\\.$", "");
        return host.equals(domain) || host.endsWith("." + domain);
    }

    private static boolean inBlock(byte[] address, String entry) {
        Matcher block = BLOCK.matcher(entry);
        int freeBits = block.matches() ? Byte.SIZE * address.length - Integer.parseInt(block.group(2)) : 0;
        return literal(block.matches() ? block.group(1) : entry)
                .filter(base -> base.length == address.length)
                .filter(base ->
                        new BigInteger(1, base).xor(new BigInteger(1, address)).bitLength() <= freeBits)
                .isPresent();
    }

    /** Reads an address. No name is looked up: in brackets, anything but an IPv6 address is refused. */
    private static Optional<byte[]> literal(String text) {
        boolean four = IPV4.matcher(text).matches() && !text.endsWith(".");
        if (!four && !text.contains(":")) {
            return Optional.empty();
        }
        try {
            return Optional.of(InetAddress.getByName(four || text.startsWith("[") ? text : "[" + text + "]")
                    .getAddress());
        } catch (UnknownHostException notAnAddress) {
            return Optional.empty();
        }
    }
}
