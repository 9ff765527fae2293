package io.github.w2bgp.federation.agent;

/**
 * The agent and the coordinator cannot work together, and trying again will not help: the token is unknown, the study
 * differs from the federation's, or the coordinator's certificate is not trusted.
 */
public final class RefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    RefusedException(String message, Throwable cause) {
        super(message, cause);
    }
}
