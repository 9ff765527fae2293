package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.ensemble.MemberContext;
import io.github.w2bgp.api.ensemble.MemberFactory;
import io.github.w2bgp.api.model.Surrogate;
import java.util.Optional;

/** Names a member's factory that fails, and guards the models that it makes. */
final class GuardedMemberFactory extends Guard<MemberFactory> implements MemberFactory {
    GuardedMemberFactory(MemberFactory factory, PluginInvoker invoker) {
        super(factory, invoker);
    }

    @Override
    public Optional<Surrogate> fit(MemberContext context) {
        return invoker.call(() -> plugin.fit(context)).map(model -> new GuardedSurrogate(model, invoker));
    }
}
