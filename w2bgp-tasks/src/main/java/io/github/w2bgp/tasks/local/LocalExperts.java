package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** {@link Experts} from the first result on. The default tasks move to them by themselves when results abound. */
public final class LocalExperts implements Task {
    @Override
    public String name() {
        return "local-experts";
    }

    @Override
    public String description() {
        return "members fitted to parts of the data and weighted by location: for thousands of results";
    }

    @Override
    public Defaults defaults(Profile profile) {
        return profile.defaults().withWeights(PluginSpec.of("precision"));
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        return experts(context).propose();
    }

    @Override
    public Model model(TaskContext context) {
        return experts(context).model();
    }

    private static Experts experts(TaskContext context) {
        return new Experts(context, members -> context.ensemble(members, 0));
    }
}
