package io.github.w2bgp.problems.internal;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.SearchSpace;

/** Problems with one objective, under limits on outcomes that are known only once measured. */
public final class Constrained {
    private Constrained() {}

    /** The toy problem of Gramacy et al. (2016). */
    public static final class Gramacy extends ShadowableProblem {
        public Gramacy() {
            super("gramacy", "a plane under a wavy limit and a round one", 2);
        }

        @Override
        Problem define(int dimension) {
            return OutcomeProblem.of(BoxProblem.cube(2, 0, 1), 0.59978805, u -> u[0] + u[1])
                    .limit("wave", u -> 1.5 - u[0] - 2 * u[1] - sin(2 * PI * (u[0] * u[0] - 2 * u[1])) / 2)
                    .limit("disc", u -> u[0] * u[0] + u[1] * u[1] - 1.5);
        }
    }

    /** The tension and compression spring of Arora (1989). */
    public static final class Spring extends ShadowableProblem {
        public Spring() {
            super("spring", "the lightest coil under four limits, which leave little of the box", 3);
        }

        @Override
        Problem define(int dimension) {
            SearchSpace space = SearchSpace.builder()
                    .real("wire", 0.05, 2)
                    .real("coil", 0.25, 1.3)
                    .real("turns", 2, 15)
                    .build();
            return OutcomeProblem.of(space, 0.01266523, x -> (x[2] + 2) * x[1] * x[0] * x[0])
                    .limit("deflection", x -> 1 - pow(x[1], 3) * x[2] / (71785 * pow(x[0], 4)))
                    .limit("shear", x -> shear(x[0], x[1]))
                    .limit("surge", x -> 1 - 140.45 * x[0] / (x[1] * x[1] * x[2]))
                    .limit("diameter", x -> (x[0] + x[1]) / 1.5 - 1);
        }

        /** The formula has a pole where the wire is as thick as the coil; a measurement must be finite. */
        private static double shear(double wire, double coil) {
            double stress = coil * (4 * coil - wire) / (12566 * pow(wire, 3) * (coil - wire));
            return Math.min(stress, 1e12) + 1 / (5108 * wire * wire) - 1;
        }
    }

    /** The pressure vessel of Sandgren (1990), with continuous thicknesses. */
    public static final class Vessel extends ShadowableProblem {
        public Vessel() {
            super("vessel", "the cheapest pressure vessel under three limits", 4);
        }

        @Override
        Problem define(int dimension) {
            SearchSpace space = SearchSpace.builder()
                    .real("shell", 0, 10)
                    .real("head", 0, 10)
                    .real("radius", 10, 50)
                    .real("length", 150, 200)
                    .build();
            return OutcomeProblem.of(space, 5885.332774, x -> cost(x[0], x[1], x[2], x[3]))
                    .limit("thin-shell", x -> 0.0193 * x[2] - x[0])
                    .limit("thin-head", x -> 0.00954 * x[2] - x[1])
                    .limit("missing-volume", x -> 1296000 - PI * x[2] * x[2] * (x[3] + 4 * x[2] / 3));
        }

        private static double cost(double shell, double head, double radius, double length) {
            return 0.6224 * shell * radius * length
                    + 1.7781 * head * radius * radius
                    + shell * shell * (3.1661 * length + 19.84 * radius);
        }
    }
}
