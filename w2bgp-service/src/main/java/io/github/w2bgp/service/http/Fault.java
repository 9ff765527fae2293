package io.github.w2bgp.service.http;

import java.util.Locale;

/** The kinds of refusal. Clients go by their codes, so a code is never renamed. */
public enum Fault {
    INVALID(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    METHOD_NOT_ALLOWED(405),
    TOO_SLOW(408),
    EXISTS(409),
    BROKEN(409),
    ALREADY_RECORDED(409),
    EXHAUSTED(409),
    NO_MODEL(409),
    FULL(409),
    CHANGED(412),
    TOO_LARGE(413),
    KEY_REUSED(422),
    INTERNAL(500),
    BUSY(503),
    UNAVAILABLE(503);

    private final int status;

    Fault(int status) {
        this.status = status;
    }

    int status() {
        return status;
    }

    /** Returns the word that stands for this in JSON. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
