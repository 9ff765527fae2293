package io.github.w2bgp.service.http;

/** A refusal, whose message is for the client. */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Fault fault;

    public FaultException(Fault fault, String message) {
        super(message);
        this.fault = fault;
    }

    public FaultException(Fault fault, Throwable cause) {
        super(cause.getMessage(), cause);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
