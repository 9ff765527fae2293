package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import java.util.List;

/** A model of the whole space beside one of the best results' surroundings, searched mostly within a trust region. */
public final class GlobalLocal implements Task {
    private static final int GLOBAL_EVERY = 10;
    private static final int NEIGHBOURS_PER_PARAMETER = 3;

    @Override
    public String name() {
        return "global-local";
    }

    @Override
    public String description() {
        return "a global member with trust-region members: for many parameters and one broad basin";
    }

    @Override
    public Defaults defaults(Profile profile) {
        return profile.defaults().withWeights(PluginSpec.of("precision"));
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        History history = context.history().source(0);
        Committee global = Committee.fit(context, history.results());
        TrustRegion region = region(context);
        Chooser chooser = new Chooser(context, history, global.warp());
        SearchOptions options = history.size() % GLOBAL_EVERY == 0
                ? chooser.options()
                : chooser.options().within(region.box(context.space()));
        return context
                .search()
                .maximize(chooser.score(ensemble(context, global, region)), options, context.random())
                .map(Proposal::of)
                .stream()
                .toList();
    }

    @Override
    public Model model(TaskContext context) {
        Committee global = Committee.fit(context, context.history().source(0).results());
        return new Model(ensemble(context, global, region(context)), global.warp()::restore);
    }

    private static TrustRegion region(TaskContext context) {
        return TrustRegion.of(context.history().source(0).results());
    }

    private static Ensemble ensemble(TaskContext context, Committee global, TrustRegion region) {
        History history = context.history().source(0);
        int neighbours =
                Math.min(200, 10 + NEIGHBOURS_PER_PARAMETER * context.space().dimension());
        Dataset near = Nearest.to(new Box(region.centre(), region.centre()), history.results(), neighbours);
        Surrogate local =
                Committee.fit(context, near).restored(history.pending()).map(global.warp()::apply);
        return context.ensemble(
                List.of(Member.of("global", global.consensus(history.pending())), Member.of("trust region", local)), 1);
    }
}
