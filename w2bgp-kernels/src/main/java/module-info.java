import org.jspecify.annotations.NullMarked;

/** The built-in kernels. */
@NullMarked
module io.github.w2bgp.kernels {
    requires io.github.w2bgp.api;

    provides io.github.w2bgp.api.model.Kernel with
            io.github.w2bgp.kernels.internal.Additive,
            io.github.w2bgp.kernels.internal.Exponential,
            io.github.w2bgp.kernels.internal.Matern32,
            io.github.w2bgp.kernels.internal.Matern52,
            io.github.w2bgp.kernels.internal.SquaredExponential,
            io.github.w2bgp.kernels.internal.Linear,
            io.github.w2bgp.kernels.internal.Periodic,
            io.github.w2bgp.kernels.internal.Tanimoto;
}
