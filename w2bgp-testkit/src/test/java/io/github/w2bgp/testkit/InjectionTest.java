package io.github.w2bgp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The contracts inject a task as an optimizer would. Every test of the contract that this inherits needs that. */
class InjectionTest extends TaskContract {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Inject {}

    static final class Needy implements Task {
        @Inject
        Fitter fitter;

        private String acquisition;

        @Inject
        void prefer(String name) {
            acquisition = name;
        }

        @Override
        public String name() {
            return "needy";
        }

        @Override
        public String description() {
            return "has injected members";
        }

        @Override
        public Defaults defaults(Profile profile) {
            return profile.defaults().withAcquisition(PluginSpec.of(Objects.requireNonNull(acquisition)));
        }

        @Override
        public List<Proposal> propose(TaskContext context) {
            Surrogate model = fitter.fit(
                    context.recipe().kernels().get(0),
                    context.history().source(0).results(),
                    FitOptions.PRIORS);
            return List.of(Proposal.of(new double[] {
                model.predictAt(new double[2]).mean() > 0 ? 1 : 0, 0.5
            }));
        }
    }

    @Override
    protected Map<Class<?>, Object> bindings() {
        return Map.of(String.class, "lcb");
    }

    @Override
    protected List<Task> plugins() {
        return List.of(inject(new Needy()));
    }

    @Test
    void aMissingBindingIsNamed() {
        assertThatThrownBy(() -> new Injection(Injection.services()).into(new Needy(), Needy.class))
                .hasMessageContaining("java.lang.String");
    }
}
