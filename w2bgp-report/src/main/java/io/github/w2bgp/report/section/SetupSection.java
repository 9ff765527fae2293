package io.github.w2bgp.report.section;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.plugin.PluginKind;
import io.github.w2bgp.report.page.Digits;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the model of the report was built with. */
final class SetupSection {
    private SetupSection() {}

    static Section of(Configuration configuration) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("in use", configuration.summary());
        settings.put("profile", configuration.profile());
        settings.put("seed", configuration.seed());
        settings.put("noisy", configuration.noisy());
        configuration.budget().ifPresent(budget -> settings.put("budget", Numbers.format(budget)));
        for (PluginKind kind : PluginKind.values()) {
            List<PluginSpec> plugins = configuration.plugins(kind);
            if (!plugins.isEmpty()) {
                settings.put(
                        kind.toString(),
                        plugins.stream().map(PluginSpec::toString).collect(Collectors.joining(", ")));
            }
        }
        return new Section("setup", "Setup", List.of(Html.facts(settings), rules(configuration.space())));
    }

    /** Lists what narrows the space beyond its bounds. */
    private static Html rules(SearchSpace space) {
        List<String> rules = new ArrayList<>();
        space.constraints().forEach(constraint -> rules.add(constraint.toString()));
        space.generalConstraints().forEach(constraint -> rules.add(constraint.toString()));
        for (Parameter parameter : space.parameters()) {
            String name = parameter.name();
            space.conditions(name).forEach(condition -> rules.add(name + " is active only when " + condition));
            if (space.fixed().containsKey(name)) {
                rules.add(name + " is fixed at " + Point.of(space.fixed()).text(name));
            }
            if (space.perBatch().contains(name)) {
                rules.add(name + " has one value for each batch");
            }
            if (!space.retired(name).isEmpty()) {
                rules.add(name + " is no longer suggested as " + String.join(", ", space.retired(name)));
            }
        }
        space.candidates()
                .ifPresent(pool -> rules.add("suggestions come from " + Digits.count(pool.size(), "candidate")));
        return rules.isEmpty()
                ? Html.EMPTY
                : Html.of(
                        "<h3>The space</h3>\n<ul>{}</ul>\n",
                        rules.stream().map(rule -> Html.of("<li>{}</li>", rule)).toList());
    }
}
