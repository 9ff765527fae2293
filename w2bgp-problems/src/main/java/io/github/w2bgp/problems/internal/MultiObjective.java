package io.github.w2bgp.problems.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;

/** Problems with several objectives. */
public final class MultiObjective {
    private MultiObjective() {}

    private static OutcomeProblem braninCurrin() {
        return OutcomeProblem.of(BoxProblem.cube(2, 0, 1), 5 / (4 * PI), u -> branin(15 * u[0] - 5, 15 * u[1]))
                .objective("currin", u -> currin(u[0], u[1]));
    }

    private static double branin(double a, double b) {
        return pow(b - 5.1 * a * a / (4 * PI * PI) + 5 * a / PI - 6, 2) + 10 * (1 - 1 / (8 * PI)) * cos(a) + 10;
    }

    private static double currin(double a, double b) {
        return (1 - exp(-0.5 / b)) * (((2300 * a + 1900) * a + 2092) * a + 60) / (((100 * a + 500) * a + 4) * a + 20);
    }

    public static final class BraninCurrin extends ShadowableProblem {
        public BraninCurrin() {
            super("branin-currin", "two smooth objectives", 2);
        }

        @Override
        Problem define(int dimension) {
            return braninCurrin();
        }
    }

    public static final class DiscBraninCurrin extends ShadowableProblem {
        public DiscBraninCurrin() {
            super("disc-branin-currin", "branin-currin under a limit that leaves a disc", 2);
        }

        @Override
        Problem define(int dimension) {
            return braninCurrin().limit("disc", u -> pow(15 * u[0] - 7.5, 2) + pow(15 * u[1] - 7.5, 2) - 50);
        }
    }

    /** ZDT3 (Zitzler, Deb and Thiele, 2000), with its front moved off the bounds. */
    public static final class Zdt3 extends ShadowableProblem {
        public Zdt3() {
            super("zdt3", "two objectives whose front is in five pieces", 4);
        }

        @Override
        Problem define(int dimension) {
            return OutcomeProblem.of(BoxProblem.cube(4, 0, 1), 0, u -> u[0]).objective("f2", u -> {
                double h = 1 + 3 * Arrays.stream(u, 1, 4).map(v -> abs(v - 0.3)).sum();
                return h - sqrt(u[0] * h) - u[0] * sin(10 * PI * u[0]);
            });
        }
    }

    /** DTLZ2 (Deb, Thiele, Laumanns and Zitzler, 2002), with its front moved off the centre. */
    public static final class Dtlz2 extends ShadowableProblem {
        public Dtlz2() {
            super("dtlz2", "three objectives whose front is an eighth of a sphere", 6);
        }

        @Override
        Problem define(int dimension) {
            return OutcomeProblem.of(
                            BoxProblem.cube(6, 0, 1), 0, u -> radius(u) * cos(u[0] * PI / 2) * cos(u[1] * PI / 2))
                    .objective("f2", u -> radius(u) * cos(u[0] * PI / 2) * sin(u[1] * PI / 2))
                    .objective("f3", u -> radius(u) * sin(u[0] * PI / 2));
        }

        private static double radius(double[] u) {
            return 1 + Arrays.stream(u, 2, 6).map(v -> pow(v - 0.35, 2)).sum();
        }
    }

    /** The four-bar truss, RE21 of Tanabe and Ishibuchi (2020). */
    public static final class Truss extends ShadowableProblem {
        public Truss() {
            super("truss", "the volume of four bars against the displacement of their joint", 4);
        }

        @Override
        Problem define(int dimension) {
            double root = sqrt(2);
            SearchSpace space = SearchSpace.builder()
                    .real("x1", 1, 3)
                    .real("x2", root, 3)
                    .real("x3", root, 3)
                    .real("x4", 1, 3)
                    .build();
            return OutcomeProblem.of(
                            space, 200 * (5 + sqrt(root)), x -> 200 * (2 * x[0] + root * x[1] + sqrt(x[2]) + x[3]))
                    .objective("displacement", x -> 0.02 * (1 / x[0] + root / x[1] - root / x[2] + 1 / x[3]));
        }
    }
}
