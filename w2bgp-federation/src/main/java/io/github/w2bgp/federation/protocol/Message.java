package io.github.w2bgp.federation.protocol;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What travels in the body of a request or response. */
@FunctionalInterface
public interface Message {
    /** The empty object. */
    Message NOTHING = Map::of;

    /** Returns the fields: texts, numbers, booleans, arrays of doubles, and lists and maps of those. */
    Map<String, Object> fields();

    /** Returns the message as JSON in UTF-8. */
    default byte[] toJson() {
        return new Fields(fields()).toString().getBytes(StandardCharsets.UTF_8);
    }
}
