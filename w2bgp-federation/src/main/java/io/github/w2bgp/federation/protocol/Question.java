package io.github.w2bgp.federation.protocol;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A peer's request for predictions, as the coordinator passes it on.
 *
 * @param id what the {@link AnswerRequest} must quote
 * @param from the name of the agent that asks
 * @param points points of the unit cube
 */
public record Question(String id, String from, List<double[]> points) implements Message {
    /** Reads the response to a poll, which is empty if nobody asked. */
    public static Optional<Question> read(Fields fields, int dimension) {
        return fields.has("id")
                ? Optional.of(new Question(fields.name("id"), fields.name("from"), Points.read(fields, dimension)))
                : Optional.empty();
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("id", id, "from", from, "points", points);
    }
}
