package io.github.w2bgp.study.file;

import java.util.List;
import java.util.Map;

/**
 * One value of a YAML document.
 *
 * @param line where it, or its key, stands
 * @param content a {@link Scalar}, {@link Sequence} or {@link Mapping}
 * @param size how many values it holds, with aliases expanded
 */
public record Item(int line, Content content, long size) {
    /** What a value is made of. */
    public sealed interface Content {}

    /** Text as it was written, so that {@code no} and {@code 007} stay what they are. */
    public record Scalar(String text, boolean plain) implements Content {}

    /** A list. */
    public record Sequence(List<Item> items) implements Content {}

    /** Keys with values, in the order written. */
    public record Mapping(Map<String, Item> members) implements Content {}

    Item at(int otherLine) {
        return new Item(otherLine, content, size);
    }
}
