package io.github.w2bgp.federation.protocol;

import java.util.List;
import java.util.Map;

/**
 * Who can be asked.
 *
 * @param agent the name that goes with the recipient's token
 * @param peers the other agents that are answering
 */
public record Roster(String agent, List<String> peers) implements Message {
    /** Reads the message. */
    public static Roster read(Fields fields) {
        return new Roster(fields.name("agent"), fields.names("peers"));
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("agent", agent, "peers", peers);
    }
}
