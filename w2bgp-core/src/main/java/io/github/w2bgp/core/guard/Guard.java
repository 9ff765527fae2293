package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.Setting;
import java.util.List;

/** What all guarded plugins share. A guard is put around a plugin that is already configured. */
abstract class Guard<P extends Plugin> implements Plugin {
    final P plugin;
    final PluginInvoker invoker;

    Guard(P plugin, PluginInvoker invoker) {
        this.plugin = plugin;
        this.invoker = invoker;
    }

    @Override
    public final String name() {
        return plugin.name();
    }

    @Override
    public final String description() {
        return plugin.description();
    }

    @Override
    public final List<Setting<?>> settings() {
        return plugin.settings();
    }

    @Override
    public final boolean isShadowable() {
        return plugin.isShadowable();
    }
}
