package io.github.w2bgp.study.file;

import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.study.command.Command;
import io.github.w2bgp.study.text.Placeholders;
import io.github.w2bgp.study.text.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads {@code sources}, and the command of each. A source inherits the objective's command and timeout. */
public final class SourcesSection {
    private static final int MAX_SOURCES = 100;
    private static final Set<String> OWN_PLACEHOLDERS = Set.of(Placeholders.TRIAL, Placeholders.SOURCE);

    private final Node objective;
    private final List<String> parameters;
    private final Path directory;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Command> commands = new LinkedHashMap<>();

    public SourcesSection(Node root, Node objective, SearchSpace space, Path directory) {
        this.objective = objective;
        this.directory = directory;
        parameters = space.parameters().stream().map(Parameter::name).toList();
        root.find("sources").map(Node::items).orElse(List.of()).forEach(this::read);
        if (sources.isEmpty()) {
            add(Source.DEFAULT, objective);
        }
    }

    public List<Source> sources() {
        return sources;
    }

    public boolean hasCommand() {
        return !commands.isEmpty();
    }

    /** Returns each source's command, by its name, and refuses a source that has none. */
    public Map<String, Command> commands() {
        nodes.forEach((name, node) -> {
            if (!commands.containsKey(name)) {
                throw node.error("'command' is missing; add it, as in command: [python3, simulate.py], or run the"
                        + " trials yourself with 'ask' and 'tell'");
            }
        });
        return commands;
    }

    private void read(Node node) {
        node.allow("name", "cost", "command", "timeout");
        Node name = node.require("name", "fine");
        if (name.text().isBlank() || nodes.containsKey(name.text())) {
            throw name.expected("a name that no other source has");
        }
        if (sources.size() == MAX_SOURCES) {
            throw node.error("a study has at most " + MAX_SOURCES + " sources");
        }
        add(new Source(name.text(), node.require("cost", "1").positive()), node);
    }

    private void add(Source source, Node node) {
        sources.add(source);
        nodes.put(source.name(), node);
        Optional<Duration> timeout = inherited(node, "timeout").map(Node::duration);
        inherited(node, "command")
                .map(command -> Command.of(arguments(command), directory))
                .map(command -> timeout.map(command::withTimeout).orElse(command))
                .ifPresent(command -> commands.put(source.name(), command));
    }

    private Optional<Node> inherited(Node node, String key) {
        return node.find(key).or(() -> objective.find(key));
    }

    private List<String> arguments(Node command) {
        if (command.isScalar() && command.text().contains(" ")) {
            throw command.expected(
                    "a list, as in [python3, simulate.py, \"--heat={temperature}\"], since no shell splits it");
        }
        List<String> arguments =
                command.oneOrMore().stream().map(this::argument).toList();
        if (arguments.isEmpty() || arguments.get(0).isBlank()) {
            throw command.error("the program is missing; name it first, as in [python3, simulate.py]");
        }
        return arguments;
    }

    private String argument(Node node) {
        if (node.isMapping()) {
            throw node.error("YAML reads this argument as keys with values; put it in quotes, as in \"{temperature}\"");
        }
        String argument = node.text();
        // Braces are also the syntax of scripts, so only a near miss of a name, outside a script, is refused.
        for (String name : argument.contains(" ") ? List.<String>of() : Placeholders.in(argument)) {
            Optional<String> meant = Words.closest(name, parameters);
            if (meant.isPresent() && !parameters.contains(name) && !OWN_PLACEHOLDERS.contains(name)) {
                throw node.error("{" + name + "} is not a parameter; did you mean {" + meant.get() + "}?");
            }
        }
        return argument;
    }
}
