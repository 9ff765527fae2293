package io.github.w2bgp.service.folder;

import com.google.common.primitives.Longs;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.study.file.Item;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a study file's YAML into the values of JSON. YAML leaves open whether 007 is a number; here the key decides. */
final class StudyDocument {
    private static final Set<String> CHOICE_KEYS = Set.of("choices", "retired");
    private static final Set<String> TEXT_KEYS =
            Set.of("name", "command", "copy", "fill", "folder", "result", "pattern");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final Set<String> choices = new HashSet<>();

    private StudyDocument() {}

    /** Returns the keys of a document, or none if it is no mapping. */
    static Map<String, Object> of(Item root) {
        StudyDocument document = new StudyDocument();
        // The first pass finds the choices, which conditions and first points may name before they are declared.
        document.value("", root);
        return members(document.value("", root));
    }

    /** Returns a value's members, which can be changed in place; none if it is no object. */
    @SuppressWarnings("unchecked") // The names in JSON are text.
    static Map<String, Object> members(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? (Map<String, Object>) map : new LinkedHashMap<>();
    }

    /** Returns a list's items, any other value alone, and nothing for null. */
    static List<?> items(@Nullable Object value) {
        return value instanceof List<?> items ? items : Stream.ofNullable(value).toList();
    }

    private @Nullable Object value(String key, Item item) {
        if (item.content() instanceof Item.Mapping mapping) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            mapping.members().forEach((name, member) -> members.put(name, value(name, member)));
            return members;
        }
        if (item.content() instanceof Item.Sequence sequence) {
            List<@Nullable Object> items = new ArrayList<>();
            sequence.items()
                    .forEach(each -> items.add(
                            each.content() instanceof Item.Scalar scalar ? scalar(key, scalar) : value(key, each)));
            return items;
        }
        Item.Scalar scalar = (Item.Scalar) item.content();
        return scalar.plain() && NULLS.contains(scalar.text()) ? null : scalar(key, scalar);
    }

    private Object scalar(String key, Item.Scalar scalar) {
        String text = scalar.text();
        if (CHOICE_KEYS.contains(key)) {
            choices.add(text);
        }
        if (!scalar.plain() || CHOICE_KEYS.contains(key) || TEXT_KEYS.contains(key)) {
            return text;
        }
        Object typed = typed(text);
        return choices.contains(text) && !text.equals(YamlWriter.inline(typed)) ? text : typed;
    }

    private static Object typed(String text) {
        if (Set.of("true", "false").contains(text.toLowerCase(Locale.ROOT))) {
            return Boolean.valueOf(text);
        }
        Long whole = Longs.tryParse(text);
        if (whole != null) {
            return whole;
        }
        return Numbers.parse(text).stream()
                .<Object>mapToObj(number -> number)
                .findFirst()
                .orElse(text);
    }
}
