import org.jspecify.annotations.NullMarked;

/** The built-in tasks and weighting schemas. */
@NullMarked
module io.github.w2bgp.tasks {
    requires io.github.w2bgp.api;

    provides io.github.w2bgp.api.ensemble.WeightingSchema with
            io.github.w2bgp.tasks.schema.Annealed,
            io.github.w2bgp.tasks.schema.Equal,
            io.github.w2bgp.tasks.schema.Evidence,
            io.github.w2bgp.tasks.schema.Fidelities,
            io.github.w2bgp.tasks.schema.Precision,
            io.github.w2bgp.tasks.schema.Rescaled,
            io.github.w2bgp.tasks.schema.SelfConfident,
            io.github.w2bgp.tasks.schema.Uncooperative;
    provides io.github.w2bgp.api.task.Task with
            io.github.w2bgp.tasks.shared.Sequential,
            io.github.w2bgp.tasks.shared.Batch,
            io.github.w2bgp.tasks.federated.Federated,
            io.github.w2bgp.tasks.fidelity.MultiFidelity,
            io.github.w2bgp.tasks.transfer.Transfer,
            io.github.w2bgp.tasks.local.GlobalLocal,
            io.github.w2bgp.tasks.local.LocalExperts;
}
