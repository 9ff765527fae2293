package io.github.w2bgp.api.ensemble;

import java.util.concurrent.CancellationException;

/**
 * Cancels a round because a remote member can no longer predict. The optimizer starts the round again, and whoever
 * supplies its peers must then leave that member out.
 */
public final class MemberLostException extends CancellationException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message that names the member. */
    public MemberLostException(String message) {
        super(message);
    }
}
