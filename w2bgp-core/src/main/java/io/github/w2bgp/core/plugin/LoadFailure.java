package io.github.w2bgp.core.plugin;

/**
 * A jar, or one plugin in it, that could not be loaded.
 *
 * @param origin the path of the jar or folder
 * @param reason what is wrong with it
 */
public record LoadFailure(String origin, String reason) {
    /** Returns the origin and the reason in one line. */
    @Override
    public String toString() {
        return origin + ": " + reason;
    }
}
