package io.github.w2bgp.problems.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;

/** The paper's problems in two or more dimensions. */
public final class Multivariate {
    private Multivariate() {}

    public static final class Alpine01 extends BuiltInProblem {
        public Alpine01() {
            super("alpine01", "a sum of kinked waves, in any dimension", 1, ANY);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(dimension, -10, 10),
                    0,
                    x -> Arrays.stream(x).map(v -> abs(v * sin(v) + 0.1 * v)).sum());
        }
    }

    public static final class StyblinskiTang extends BuiltInProblem {
        public StyblinskiTang() {
            super("styblinski-tang", "a sum of double wells, in any dimension", 1, ANY);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(dimension, -5, 5),
                    -39.16616570377 * dimension,
                    x -> Arrays.stream(x)
                            .map(v -> (v * v * v * v - 16 * v * v + 5 * v) / 2)
                            .sum());
        }
    }

    public static final class Bird extends BuiltInProblem {
        public Bird() {
            super("bird", "two deep minima among several shallow ones", 2, 2);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(2, -2 * PI, 2 * PI),
                    -106.7645367493,
                    x -> pow(x[0] - x[1], 2)
                            + exp(pow(1 - sin(x[0]), 2)) * cos(x[1])
                            + exp(pow(1 - cos(x[1]), 2)) * sin(x[0]));
        }
    }

    public static final class Michalewicz extends BuiltInProblem {
        public Michalewicz() {
            super("michalewicz", "narrow valleys in a plain", 2, 2);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(2, 0, PI),
                    -1.8013034101,
                    x -> -sin(x[0]) * pow(sin(x[0] * x[0] / PI), 20) - sin(x[1]) * pow(sin(2 * x[1] * x[1] / PI), 20));
        }
    }

    public static final class Ursem03 extends BuiltInProblem {
        public Ursem03() {
            super("ursem03", "a grid of wells, deepest at the centre", 2, 2);
        }

        @Override
        Problem define(int dimension) {
            var space = SearchSpace.builder()
                    .real("x1", -2, 2)
                    .real("x2", -1.5, 1.5)
                    .build();
            return BoxProblem.of(
                    space,
                    -3,
                    x -> Arrays.stream(x)
                            .map(v -> -sin(2.2 * PI * v + PI / 2) * (2 - abs(v)) * (3 - abs(v)) / 4)
                            .sum());
        }
    }

    public static final class UrsemWaves extends BuiltInProblem {
        public UrsemWaves() {
            super("ursem-waves", "irregular waves, lowest on the boundary", 2, 2);
        }

        @Override
        Problem define(int dimension) {
            var space = SearchSpace.builder()
                    .real("x1", -0.9, 1.2)
                    .real("x2", -1.2, 1.2)
                    .build();
            return BoxProblem.of(
                    space,
                    -7.306999,
                    x -> -pow(0.3 * x[0], 3)
                            - 3.5 * x[0] * pow(x[1], 3)
                            + 4.7 * cos(3 * x[0] - x[1] * x[1] * (2 + x[0])) * sin(2.5 * PI * x[0]));
        }
    }

    public static final class Hartmann3 extends BuiltInProblem {
        public Hartmann3() {
            super("hartmann3", "four Gaussian wells in three dimensions", 3, 3);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(3, 0, 1), Hartmann.THREE.minimum(), Hartmann.THREE::value);
        }
    }

    public static final class Hartmann6 extends BuiltInProblem {
        public Hartmann6() {
            super("hartmann6", "four Gaussian wells in six dimensions", 6, 6);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(6, 0, 1), Hartmann.SIX.minimum(), Hartmann.SIX::value);
        }
    }

    public static final class Hartmann6Rescaled extends BuiltInProblem {
        public Hartmann6Rescaled() {
            super("hartmann6-rescaled", "(hartmann6 - 2.58)/1.94, as in the paper's tables", 6, 6);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(
                    BoxProblem.cube(6, 0, 1), rescale(Hartmann.SIX.minimum()), x -> rescale(Hartmann.SIX.value(x)));
        }

        private static double rescale(double value) {
            return (value - 2.58) / 1.94;
        }
    }
}
