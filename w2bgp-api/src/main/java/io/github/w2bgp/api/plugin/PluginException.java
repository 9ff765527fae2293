package io.github.w2bgp.api.plugin;

/** A plugin could not be loaded or broke its contract. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a fault that the message describes. */
    public PluginException(String message) {
        super(message);
    }

    /** Reports a fault that showed as another exception. */
    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
