package io.github.w2bgp.study;

import io.github.w2bgp.study.text.Words;

/** An {@linkplain Study#idempotent idempotency key} came with another request than the first time. Nothing was stored. */
public final class KeyReusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    KeyReusedException(String key) {
        super("the idempotency key " + Words.quote(key) + " was used for another request; give each request its own");
    }
}
