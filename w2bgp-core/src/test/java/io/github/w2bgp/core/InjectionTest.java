package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.plugin.Plugins;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.core.Culprits.CulpritTask;
import io.github.w2bgp.core.plugin.PluginCatalog;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class InjectionTest {
    private static final SearchSpace LINE =
            SearchSpace.builder().real("x", 0, 1).build();
    private static final SearchSpace SQUARE =
            SearchSpace.builder().real("x", 0, 1).real("y", 0, 1).build();

    /** Starts at the middle of the space that it was injected with. */
    public static class Middle implements CulpritTask {
        @Inject
        SearchSpace space;

        @Override
        public Plugin configure(Settings settings) {
            assertThat(space).as("injected before configure").isNotNull();
            return new Middle();
        }

        @Override
        public List<Proposal> start(TaskContext context) {
            return List.of(Proposal.of(
                    DoubleStream.generate(() -> 0.5).limit(space.dimension()).toArray()));
        }

        @Override
        public List<Proposal> propose(TaskContext context) {
            return List.of();
        }
    }

    @Test
    void theResultOfConfigureIsInjectedToo() {
        Optimizer optimizer = Optimizer.minimize(SQUARE)
                .plugins(PluginCatalog.installed().with(new Middle()))
                .task("culprit")
                .build();

        assertThat(optimizer.ask().real("y")).isEqualTo(0.5);
    }

    @Test
    void anInjectedInstanceIsNotChangedUnderItsOptimizer() {
        Middle task = new Middle();
        Optimizer first = Optimizer.minimize(LINE).task(task).build();

        assertThatThrownBy(() -> Optimizer.minimize(SQUARE).task(task).build())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("give each its own instance");
        assertThat(first.ask().real("x")).isEqualTo(0.5);
    }

    @Test
    void aMissingBindingNamesThePlugin() {
        class Needy extends Middle {
            @Inject
            @SuppressWarnings("unused") // Asking for it is the fault.
            Runnable unbound;
        }

        assertThatThrownBy(() -> Optimizer.minimize(LINE).task(new Needy()).build())
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("task 'culprit'", "cannot be injected", "Runnable");
    }

    @Test
    void aModuleReplacesAServiceForTheBuiltInTasks() {
        Search fixed = (score, options, random) -> Optional.of(new double[] {0.125});
        Optimizer optimizer = Optimizer.minimize(LINE)
                .module(binder -> binder.bind(Search.class).toInstance(fixed))
                .build();
        optimizer.ask(optimizer.startSize()).forEach(trial -> optimizer.tell(trial, trial.real("x")));

        assertThat(optimizer.ask().real("x")).isEqualTo(0.125);
    }

    @Test
    void anInjectedLookUpHandsOutOneInstanceForOneRequest() {
        class Looking extends Middle {
            @Inject
            Plugins plugins;
        }
        Looking task = new Looking();
        Optimizer.minimize(LINE).task(task).build();

        assertThat(task.plugins.get(Kernel.class, "matern32")).isSameAs(task.plugins.get(Kernel.class, "matern32"));
    }
}
