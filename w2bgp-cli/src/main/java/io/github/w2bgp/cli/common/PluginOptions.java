package io.github.w2bgp.cli.common;

import io.github.w2bgp.core.plugin.PluginCatalog;

/** Where a command finds its plugins. */
public final class PluginOptions {
    /** Returns the plugins that this invocation may use. */
    public PluginCatalog catalog() {
        return PluginCatalog.installed();
    }
}
