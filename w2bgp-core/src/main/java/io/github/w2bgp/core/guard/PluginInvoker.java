package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.plugin.PluginException;
import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls code that is not the core's, and names it in any error.
 *
 * @param kind what it is, in words
 * @param origin its jar, or empty
 */
public record PluginInvoker(String kind, String name, String origin) {
    /** Returns words such as {@code kernel 'periodic' in /opt/plugins/periodic.jar}. */
    @Override
    public String toString() {
        return kind + " '" + name + "'" + (origin.isEmpty() ? "" : " in " + origin);
    }

    /** Says what went wrong in words that stand without a stack trace. */
    public static String explain(Throwable thrown) {
        if (thrown instanceof NoClassDefFoundError && thrown.getCause() instanceof ClassNotFoundException missing) {
            return "the class " + missing.getMessage() + " is missing; put the jar that holds it beside the plugin";
        }
        if (thrown instanceof PluginException) {
            return String.valueOf(thrown.getMessage());
        }
        boolean wrapper = thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError
                || thrown instanceof ServiceConfigurationError;
        Throwable cause = thrown.getCause();
        return wrapper && cause != null ? explain(cause) : thrown.toString();
    }

    /** Returns what the code returns, which must not be null. Hot loops use {@link #threw} and spare the lambda. */
    public <T> T call(Supplier<T> code) {
        try {
            return present(code.get());
        } catch (Throwable thrown) {
            throw threw(thrown);
        }
    }

    /** As {@link #call}, for code that looks at the user's input and may refuse it as an illegal argument. */
    public <T> T consult(Supplier<T> code) {
        try {
            return present(code.get());
        } catch (IllegalArgumentException refusal) {
            boolean named = String.valueOf(refusal.getMessage()).contains("'" + name + "'");
            throw named ? refusal : new IllegalArgumentException(this + ": " + refusal.getMessage(), refusal);
        } catch (Throwable thrown) {
            throw threw(thrown);
        }
    }

    /** Returns what the code returns, which must not be NaN. */
    double number(DoubleSupplier code) {
        double number;
        try {
            number = code.getAsDouble();
        } catch (Throwable thrown) {
            throw threw(thrown);
        }
        if (Double.isNaN(number)) {
            throw fault("gave NaN; it must give a number");
        }
        return number;
    }

    <T> T present(@Nullable T result) {
        if (result == null) {
            throw fault("returned null");
        }
        return result;
    }

    /** Returns the exception that blames this code, unless one that it called is named already or none is at fault. */
    RuntimeException threw(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError error) {
            throw error;
        }
        return thrown instanceof PluginException || thrown instanceof CancellationException
                ? (RuntimeException) thrown
                : new PluginException(this + " failed: " + explain(thrown), thrown);
    }

    PluginException fault(String deed) {
        return new PluginException(this + " " + deed);
    }
}
