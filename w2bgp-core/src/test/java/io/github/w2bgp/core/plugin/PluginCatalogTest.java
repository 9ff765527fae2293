package io.github.w2bgp.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PluginCatalogTest {
    @Test
    void anUnknownNameListsTheKnownOnesOfItsKind() {
        assertThatThrownBy(() -> PluginCatalog.installed().get(Kernel.class, "matern"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("unknown kernel 'matern'; the known ones are: ")
                .hasMessageContaining("matern32, matern52")
                .hasMessageNotContaining("lcb");
    }

    @Test
    void aBadSettingGivesPluginNameValueAndRange() {
        assertThatThrownBy(() -> PluginCatalog.installed()
                        .get(Acquisition.class, PluginSpec.of("lcb").with("beta", -1.0)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("plugin 'lcb': setting 'beta' is -1; allowed: a number from 0 to 100");
    }

    @Test
    void settingsReachThePlugin() {
        Acquisition lcb = PluginCatalog.installed()
                .get(Acquisition.class, PluginSpec.of("lcb").with("beta", 3));

        assertThat(lcb.score(new Gaussian(1, 2), AcquisitionContext.of(0))).isEqualTo(5);
    }

    @Test
    void builtInPluginsHaveAPathAndAVersion() {
        assertThat(PluginCatalog.installed().failures()).isEmpty();
        assertThat(PluginCatalog.installed().entries()).isNotEmpty().allSatisfy(entry -> {
            assertThat(Path.of(entry.origin())).exists();
            assertThat(entry.version()).isPresent();
        });
    }

    @Test
    void anInstanceMayNotShadowAnInstalledPlugin() {
        Kernel again = PluginCatalog.installed().get(Kernel.class, "matern52");

        assertThatThrownBy(() -> PluginCatalog.installed().with(again)).hasMessageContaining("'matern52' is in both");
    }
}
