package io.github.w2bgp.problems.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.github.w2bgp.api.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Problems of the kinds that the paper's lack: shifted, rotated, ill-conditioned, noisy, mixed and mostly irrelevant. */
public final class Awkward {
    private Awkward() {}

    public static final class ShiftedAckley extends BuiltInProblem {
        public ShiftedAckley() {
            super("shifted-ackley", "a rippled funnel off centre, in any dimension", 1, ANY);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(dimension, -8, 8),
                    0,
                    RigidTransform.shifted(dimension, 5).around(ShiftedAckley::f));
        }

        private static double f(double[] z) {
            double radius = sqrt(Arrays.stream(z).map(v -> v * v).average().orElseThrow());
            double ripple = Arrays.stream(z).map(v -> cos(2 * PI * v)).average().orElseThrow();
            return 20 * (1 - exp(-0.2 * radius)) + (exp(1) - exp(ripple));
        }
    }

    public static final class RotatedLevy extends BuiltInProblem {
        public RotatedLevy() {
            super("rotated-levy", "a wavy bowl, off centre and turned, in any dimension", 1, ANY);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(dimension, -10, 10),
                    0,
                    RigidTransform.rotated(dimension, 6).around(RotatedLevy::f));
        }

        private static double f(double[] z) {
            double sum = pow(sin(PI * z[0] / 4), 2);
            for (int i = 0; i < z.length; i++) {
                double w = z[i] / 4;
                sum += w * w * (1 + (i < z.length - 1 ? 10 * pow(sin(PI * w + 1), 2) : pow(sin(2 * PI * w), 2)));
            }
            return sum;
        }
    }

    public static final class RotatedEllipsoid extends BuiltInProblem {
        public RotatedEllipsoid() {
            super(
                    "rotated-ellipsoid",
                    "a bowl with condition number 10,000, off centre and turned, in two or more dimensions",
                    2,
                    ANY);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(dimension, -5, 5),
                    0,
                    RigidTransform.rotated(dimension, 3)
                            .around(z -> IntStream.range(0, dimension)
                                    .mapToDouble(i -> pow(1e4, i / (dimension - 1.0)) * z[i] * z[i])
                                    .sum()));
        }
    }

    public static final class GoldsteinPrice extends BuiltInProblem {
        public GoldsteinPrice() {
            super("goldstein-price", "a polynomial whose values span six orders of magnitude", 2, 2);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(2, -2, 2), 3, x -> f(x[0], x[1]));
        }

        private static double f(double x, double y) {
            return (1 + pow(x + y + 1, 2) * (19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y))
                    * (30 + pow(2 * x - 3 * y, 2) * (18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y));
        }
    }

    public static final class NoisyHartmann3 extends BuiltInProblem {
        public NoisyHartmann3() {
            super("noisy-hartmann3", "hartmann3 with noise of deviation 0.2", 3, 3);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(3, 0, 1), Hartmann.THREE.minimum(), Hartmann.THREE::value)
                    .withNoise(0.2);
        }
    }

    public static final class PaddedHartmann3 extends BuiltInProblem {
        public PaddedHartmann3() {
            super(
                    "padded-hartmann3",
                    "hartmann3 among parameters that do nothing, in three or more dimensions",
                    3,
                    ANY);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(dimension, 0, 1),
                    Hartmann.THREE.minimum(),
                    x -> Hartmann.THREE.value(new double[] {x[dimension - 1], x[0], x[dimension / 2]}));
        }
    }

    public static final class Mixed extends BuiltInProblem {
        public Mixed() {
            super(
                    "mixed",
                    "a training job in miniature: log, integer, stepped and choice parameters that interact",
                    5,
                    5);
        }

        @Override
        Problem define(int dimension) {
            return new MixedProblem();
        }
    }
}
