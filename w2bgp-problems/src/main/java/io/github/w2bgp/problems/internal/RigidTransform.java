package io.github.w2bgp.problems.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * Fixed pseudo-random coordinates, which take a function's minimum away from the centre and its valleys off the axes.
 *
 * @param turns how many sweeps of plane rotations to apply
 */
record RigidTransform(double[] origin, int turns) {
    static RigidTransform shifted(int dimension, double reach) {
        return new RigidTransform(
                new Random(dimension).doubles(dimension, -reach, reach).toArray(), 0);
    }

    static RigidTransform rotated(int dimension, double reach) {
        return new RigidTransform(shifted(dimension, reach).origin(), 3);
    }

    /** Returns the function with its own origin at this frame's. */
    ToDoubleFunction<double[]> around(ToDoubleFunction<double[]> function) {
        return x -> {
            double[] z = new double[x.length];
            Arrays.setAll(z, i -> x[i] - origin[i]);
            Random random = new Random(x.length);
            for (int turn = 0; z.length > 1 && turn < turns * z.length; turn++) {
                int i = turn % z.length;
                int j = (i + 1 + random.nextInt(z.length - 1)) % z.length;
                double angle = 2 * Math.PI * random.nextDouble();
                double turned = z[i] * Math.cos(angle) - z[j] * Math.sin(angle);
                z[j] = z[i] * Math.sin(angle) + z[j] * Math.cos(angle);
                z[i] = turned;
            }
            return function.applyAsDouble(z);
        };
    }
}
