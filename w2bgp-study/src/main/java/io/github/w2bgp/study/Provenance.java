package io.github.w2bgp.study;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.plugin.PluginCatalog;
import io.github.w2bgp.core.plugin.PluginKind;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.text.Words;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is stored with suggestions, so that they can be made again: the resolved settings, and what software ran. */
final class Provenance {
    static final String SEED = "seed";
    static final String GOAL = "goal";
    static final String GROUND_TRUTH = "ground truth";

    private Provenance() {}

    static Map<String, String> of(Definition definition, Configuration configuration, PluginCatalog catalog) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(SEED, Long.toString(configuration.seed()));
        settings.put("objective", definition.objective());
        settings.put(GOAL, configuration.goal().toString());
        settings.put("noisy", Boolean.toString(configuration.noisy()));
        settings.put("batch", Integer.toString(configuration.batch()));
        configuration.budget().ifPresent(budget -> settings.put("budget", Numbers.format(budget)));
        if (definition.outcomes().all().size() > 1 || !definition.outcomes().isSingleGoal()) {
            settings.put("outcomes", definition.outcomes().toString());
        }
        describe(definition.space(), settings);
        if (definition.hasSources()) {
            settings.put(GROUND_TRUTH, definition.sources().get(0).name());
            definition
                    .sources()
                    .forEach(source -> settings.put("cost of " + source.name(), Numbers.format(source.cost())));
        }
        settings.put("profile", configuration.profile().toString());
        for (PluginKind kind : PluginKind.values()) {
            if (!configuration.plugins(kind).isEmpty()) {
                settings.put(
                        kind.toString(),
                        join(configuration.plugins(kind).stream().map(spec -> spec + origin(catalog, kind, spec))));
            }
        }
        settings.put("w2bgp", version(Provenance.class));
        settings.put("java", System.getProperty("java.vm.name") + " " + Runtime.version());
        settings.put("platform", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return settings;
    }

    private static void describe(SearchSpace space, Map<String, String> settings) {
        for (Parameter parameter : space.parameters()) {
            String name = parameter.name();
            List<String> parts = new ArrayList<>(List.of(Words.describe(parameter)));
            space.retired(name).forEach(choice -> parts.add("retired " + choice));
            space.conditions(name).forEach(condition -> parts.add("when " + condition));
            Map.of("before ", space.before(), "fixed ", space.fixed()).entrySet().stream()
                    .filter(values -> values.getValue().containsKey(name))
                    .map(values -> values.getKey() + Point.of(values.getValue()).text(name))
                    .sorted()
                    .forEach(parts::add);
            if (space.perBatch().contains(name)) {
                parts.add("per batch");
            }
            settings.put("parameter " + name, join(parts.stream()));
        }
        if (!space.constraints().isEmpty() || !space.generalConstraints().isEmpty()) {
            settings.put(
                    "constraints",
                    join(Stream.concat(space.constraints().stream(), space.generalConstraints().stream())));
        }
        if (!space.first().isEmpty()) {
            settings.put("first", join(space.first().stream()));
        }
        space.candidates().ifPresent(rows -> settings.put("candidates", rows.size() + " rows"));
    }

    private static String origin(PluginCatalog catalog, PluginKind kind, PluginSpec spec) {
        return catalog.entries().stream()
                .filter(entry -> entry.kind() == kind && entry.plugin().name().equals(spec.name()))
                .map(entry -> " (" + entry.origin().replaceFirst(".*[/\\\\](?=.)", "") + ", version "
                        + entry.version().orElse("unknown") + ")")
                .findFirst()
                .orElse("");
    }

    private static String version(Class<?> type) {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()))
                .orElse("unknown");
    }

    private static String join(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining("; "));
    }
}
