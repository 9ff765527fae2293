package io.github.w2bgp.study.file;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.ListedParameter;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.RealParameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.SteppedParameter;
import io.github.w2bgp.study.text.Columns;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code parameters} and {@code constraints}. */
public final class SpaceSection {
    private SpaceSection() {}

    public static SearchSpace read(Node root) {
        SearchSpace.Builder space = SearchSpace.builder();
        Node parameters = root.require("parameters", "{temperature: {low: 20, high: 90}}");
        parameters.members().forEach((name, node) -> {
            Parameter parameter = parameter(name, node);
            node.check(() -> {
                Columns.check(name);
                return space.add(parameter);
            });
        });
        SearchSpace unconstrained = parameters.check(space::build);
        return root.find("constraints").map(node -> constrain(space, node)).orElse(unconstrained);
    }

    private static SearchSpace constrain(SearchSpace.Builder space, Node constraints) {
        for (Node constraint : constraints.oneOrMore()) {
            String text = constraint.text();
            constraint.check(() -> space.constraint(text));
        }
        return constraints.check(space::build);
    }

    private static Parameter parameter(String name, Node node) {
        if (!node.isMapping()) {
            throw node.expected("{low: 0, high: 1}, {values: [1, 2, 5]} or {choices: [a, b]}");
        }
        node.allow("low", "high", "log", "integer", "step", "values", "choices");
        if (node.find("choices").isPresent()) {
            List<String> choices =
                    only(node, "choices").map(SpaceSection::choice).toList();
            return node.check(() -> new ChoiceParameter(name, choices));
        }
        if (node.find("values").isPresent()) {
            List<Double> values = only(node, "values").map(SpaceSection::value).toList();
            return node.check(() -> new ListedParameter(name, values));
        }
        return range(name, node);
    }

    private static Stream<Node> only(Node node, String key) {
        node.members().forEach((other, member) -> {
            if (!other.equals(key)) {
                throw member.error("cannot stand beside '" + key + "'; remove one of the two");
            }
        });
        return node.require(key, "[1, 2]").items().stream();
    }

    private static String choice(Node node) {
        if (node.text().isBlank()) {
            throw node.expected("a name, since a blank cell in a table means a missing value");
        }
        return node.text();
    }

    private static double value(Node node) {
        return Numbers.parse(node.text()).orElseThrow(() -> node.expected("a number; for names, use 'choices'"));
    }

    private static Parameter range(String name, Node node) {
        boolean log = node.find("log").map(Node::flag).orElse(false);
        boolean integer = node.find("integer").map(Node::flag).orElse(false);
        double low = number(node.require("low", "0"), integer);
        double high = number(node.require("high", "1"), integer);
        Optional<Double> step = node.find("step").map(given -> number(given, integer));
        return node.check(() -> integer || step.isPresent()
                ? new SteppedParameter(name, low, high, step.orElse(1.0), log)
                : new RealParameter(name, low, high, log));
    }

    private static double number(Node node, boolean integer) {
        double value = node.number();
        if (integer && value != Math.rint(value)) {
            throw node.expected("a whole number, since 'integer' is true");
        }
        return value;
    }
}
