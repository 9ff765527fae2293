package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.core.plugin.PluginKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskDefaultsTest {
    private record Cautious(String name, String description) implements Task {
        @Override
        public List<Proposal> propose(TaskContext context) {
            return List.of();
        }

        @Override
        public Defaults defaults(Profile profile) {
            return profile.defaults()
                    .withCombiner(PluginSpec.of("mixture"))
                    .withAcquisition(PluginSpec.of("lcb").with("beta", 3));
        }
    }

    private final OptimizerBuilder builder = Optimizer.minimize(
                    SearchSpace.builder().real("x", 0, 1).build())
            .task(new Cautious("cautious", "explores more"));

    @Test
    void aTaskChoosesPluginsWithTheirSettings() {
        Configuration configuration = builder.build().configuration();
        assertThat(configuration.plugins(PluginKind.COMBINER)).containsExactly(PluginSpec.of("mixture"));
        assertThat(configuration.plugins(PluginKind.ACQUISITION))
                .containsExactly(PluginSpec.of("lcb").with("beta", 3.0));
    }

    @Test
    void theUserOverridesTheTask() {
        Configuration configuration = builder.acquisition("pi").build().configuration();
        assertThat(configuration.plugins(PluginKind.ACQUISITION)).containsExactly(PluginSpec.of("pi"));
    }
}
