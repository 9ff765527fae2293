import org.jspecify.annotations.NullMarked;

/** The loop that tasks are made of, and the built-in tasks, members and weighting schemas. */
@NullMarked
module io.github.w2bgp.tasks {
    requires transitive io.github.w2bgp.api;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.numbers.gamma;

    exports io.github.w2bgp.tasks.support;

    provides io.github.w2bgp.api.ensemble.WeightingSchema with
            io.github.w2bgp.tasks.schema.Annealed,
            io.github.w2bgp.tasks.schema.Equal,
            io.github.w2bgp.tasks.schema.Evidence,
            io.github.w2bgp.tasks.schema.Fidelities,
            io.github.w2bgp.tasks.schema.Precision,
            io.github.w2bgp.tasks.schema.Rescaled,
            io.github.w2bgp.tasks.schema.SelfConfident,
            io.github.w2bgp.tasks.schema.Uncooperative,
            io.github.w2bgp.tasks.schema.LeaveOneOut;
    provides io.github.w2bgp.api.task.Task with
            io.github.w2bgp.tasks.preset.Sequential,
            io.github.w2bgp.tasks.preset.Batch,
            io.github.w2bgp.tasks.preset.Federated,
            io.github.w2bgp.tasks.preset.MultiFidelity,
            io.github.w2bgp.tasks.preset.Transfer,
            io.github.w2bgp.tasks.preset.GlobalLocal,
            io.github.w2bgp.tasks.preset.LocalExperts;
    provides io.github.w2bgp.api.ensemble.MemberFactory with
            io.github.w2bgp.tasks.member.LocalMember,
            io.github.w2bgp.tasks.member.FullMetricMember,
            io.github.w2bgp.tasks.member.QuadraticMember;
}
