package io.github.w2bgp.core;

import com.google.inject.AbstractModule;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.plugin.Plugins;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.gp.KrigingFitter;
import io.github.w2bgp.core.region.Region;
import io.github.w2bgp.core.search.RegionSearch;

/** The core's services. Bound as instances, so Guice neither reflects on them nor generates classes for them. */
final class ServicesModule extends AbstractModule {
    private final Region region;
    private final Plugins plugins;

    ServicesModule(Region region, Plugins plugins) {
        this.region = region;
        this.plugins = plugins;
    }

    @Override
    protected void configure() {
        bind(SearchSpace.class).toInstance(region.space());
        bind(Plugins.class).toInstance(plugins);
        bind(Fitter.class).toInstance(new KrigingFitter(region.space()));
        bind(Search.class).toInstance(new RegionSearch(region));
    }
}
