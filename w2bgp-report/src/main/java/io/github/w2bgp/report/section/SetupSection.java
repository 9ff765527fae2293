package io.github.w2bgp.report.section;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.plugin.PluginKind;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the model of the report was built with. */
final class SetupSection {
    private SetupSection() {}

    static Section of(Configuration configuration) {
        Map<String, Object> settings = new LinkedHashMap<>();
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
        return new Section("setup", "Setup", List.of(Html.facts(settings)));
    }
}
