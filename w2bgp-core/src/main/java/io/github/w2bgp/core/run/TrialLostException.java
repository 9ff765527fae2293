package io.github.w2bgp.core.run;

/** An evaluation ended without a result through no fault of its point, as when its machine went away. */
public final class TrialLostException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports what was lost. */
    public TrialLostException(String message) {
        super(message);
    }

    /** Reports a loss that showed as another exception. */
    public TrialLostException(String message, Throwable cause) {
        super(message, cause);
    }
}
