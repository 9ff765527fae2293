package io.github.w2bgp.service.http;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;

/**
 * A client's name for one request, from the {@code Idempotency-Key} header.
 *
 * @param key the name
 * @param fingerprint a digest of the request, which tells a repeat from another use of the name
 */
public record IdempotencyKey(String key, String fingerprint) {
    static IdempotencyKey of(String key, String target, byte[] body) {
        if (key.isEmpty() || key.length() > Limits.KEY_CHARACTERS) {
            throw new IllegalArgumentException(
                    "Idempotency-Key has " + key.length() + " characters; allowed: 1 to " + Limits.KEY_CHARACTERS);
        }
        return new IdempotencyKey(
                key,
                Hashing.sha256()
                        .newHasher()
                        .putString(target + "\n", StandardCharsets.UTF_8)
                        .putBytes(body)
                        .hash()
                        .toString());
    }
}
