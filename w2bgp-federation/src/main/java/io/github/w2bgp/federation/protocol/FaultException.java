package io.github.w2bgp.federation.protocol;

import java.util.Map;

/** A request that is turned down, or a message that cannot be read. */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Fault fault;

    /** Creates the exception. The message may quote another party. */
    public FaultException(Fault fault, String message) {
        super(WireText.printable(message));
        this.fault = fault;
    }

    static FaultException malformed(String message) {
        return new FaultException(Fault.MALFORMED, message);
    }

    /** Reads the body of an error response. */
    public static FaultException read(Fields fields) {
        return new FaultException(fields.word("error", Fault.class), fields.text("message"));
    }

    /** Returns the kind of fault. */
    public Fault fault() {
        return fault;
    }

    /** Returns the body of the error response. */
    public Message response() {
        return () -> Map.of("error", WireText.of(fault), "message", String.valueOf(getMessage()));
    }
}
