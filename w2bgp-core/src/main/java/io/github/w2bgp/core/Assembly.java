package io.github.w2bgp.core;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.plugin.Plugins;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Recipe;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.core.guard.Guards;
import io.github.w2bgp.core.plugin.PluginKind;
import io.github.w2bgp.core.region.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Turns a builder's requests into wired plugins and services. */
final class Assembly {
    /** A plugin as the user asked for it. */
    sealed interface Request<P extends Plugin> {
        record Named<P extends Plugin>(PluginSpec spec) implements Request<P> {}

        record Given<P extends Plugin>(P plugin) implements Request<P> {}
    }

    private final OptimizerBuilder builder;
    private final Region region;
    private final Wiring wiring;
    private final Map<PluginKind, List<PluginSpec>> resolved = new EnumMap<>(PluginKind.class);

    Assembly(OptimizerBuilder builder) {
        this.builder = builder;
        region = Region.of(builder.space);
        wiring = new Wiring(region, builder.catalog, builder.modules);
    }

    Engine engine() {
        Task task = resolve(Task.class, builder.task.orElseGet(() -> named(impliedTask())));
        Defaults defaults = task.defaults(builder.profile);
        List<Request<Kernel>> kernels = builder.kernels.isEmpty()
                ? defaults.kernels().stream().map(Assembly::<Kernel>named).toList()
                : builder.kernels;
        Recipe recipe = new Recipe(
                kernels.stream().map(kernel -> resolve(Kernel.class, kernel)).toList(),
                resolve(WeightingSchema.class, builder.weights.orElse(named(defaults.weights()))),
                resolve(SurrogateCombiner.class, builder.combiner.orElse(named(defaults.combiner()))),
                resolve(Acquisition.class, builder.acquisition.orElse(named(defaults.acquisition()))));
        resolved.replaceAll((kind, specs) -> List.copyOf(specs));
        return new Engine(
                new Configuration(builder, resolved),
                region,
                task,
                recipe,
                wiring.service(Fitter.class),
                wiring.service(Search.class),
                peers(),
                Collections.unmodifiableMap(new LinkedHashMap<>(builder.earlier)),
                builder.executor);
    }

    private PluginSpec impliedTask() {
        if (!builder.peers.isEmpty()) {
            return PluginSpec.of("federated").with("agents", 1);
        }
        if (builder.sources.size() > 1) {
            return PluginSpec.of("multi-fidelity");
        }
        if (!builder.earlier.isEmpty()) {
            return PluginSpec.of("transfer");
        }
        return PluginSpec.of(builder.batch > 1 ? "batch" : "sequential");
    }

    private Supplier<List<Member>> peers() {
        List<Supplier<List<Member>>> suppliers = List.copyOf(builder.peers);
        int sign = builder.goal.sign();
        return () -> suppliers.stream()
                .flatMap(supplier -> supplier.get().stream())
                .map(Guards::around)
                .map(peer -> peer.withSurrogate(peer.surrogate().map(prediction -> prediction.affine(sign, 0))))
                .toList();
    }

    private <P extends Plugin> P resolve(Class<P> spi, Request<P> request) {
        P plugin;
        PluginSpec spec;
        if (request instanceof Request.Named<P> named) {
            plugin = Wiring.guard(spi, wiring.service(Plugins.class).get(spi, named.spec()));
            spec = new PluginSpec(
                    plugin.name(), Settings.of(plugin, named.spec().settings()).asMap());
        } else {
            plugin = wiring.adopt(spi, ((Request.Given<P>) request).plugin());
            spec = PluginSpec.of(plugin.name());
        }
        resolved.computeIfAbsent(PluginKind.of(spi), unused -> new ArrayList<>())
                .add(spec);
        return plugin;
    }

    private static <P extends Plugin> Request<P> named(PluginSpec spec) {
        return new Request.Named<>(spec);
    }
}
