package io.github.w2bgp.federation.protocol;

import java.util.HashMap;
import java.util.Map;

/**
 * An agent's request to take part, which it may repeat at any time.
 *
 * @param answering whether the sender will poll for questions
 */
public record Join(StudyTerms terms, boolean answering) implements Message {
    /** Reads the message. */
    public static Join read(Fields fields) {
        return new Join(StudyTerms.read(fields), fields.flag("answering"));
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new HashMap<>(terms.fields());
        fields.put("answering", answering);
        return fields;
    }
}
