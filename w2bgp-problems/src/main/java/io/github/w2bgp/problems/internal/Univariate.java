package io.github.w2bgp.problems.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.github.w2bgp.api.problem.Problem;
import java.util.stream.IntStream;

/** The paper's problems on a line. */
public final class Univariate {
    private Univariate() {}

    public static final class Problem02 extends BuiltInProblem {
        public Problem02() {
            super("problem02", "sin x + sin(10x/3)", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, 2.7, 7.5), -1.8995993492, x -> f(x[0]));
        }

        private static double f(double x) {
            return sin(x) + sin(10 * x / 3);
        }
    }

    public static final class Problem03 extends BuiltInProblem {
        public Problem03() {
            super("problem03", "Shubert's sum of five sines", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, -10, 10), -12.0312494422, x -> f(x[0]));
        }

        private static double f(double x) {
            return -IntStream.rangeClosed(1, 5)
                    .mapToDouble(k -> k * sin((k + 1) * x + k))
                    .sum();
        }
    }

    public static final class Problem05 extends BuiltInProblem {
        public Problem05() {
            super("problem05", "-(1.4 - 3x) sin 18x", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, 0, 1.2), -1.4890725387, x -> f(x[0]));
        }

        private static double f(double x) {
            return -(1.4 - 3 * x) * sin(18 * x);
        }
    }

    public static final class Problem07 extends BuiltInProblem {
        public Problem07() {
            super("problem07", "sin x + sin(10x/3) + ln x - 0.84x + 3", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, 2.7, 7.5), -1.6013075465, x -> f(x[0]));
        }

        private static double f(double x) {
            return sin(x) + sin(10 * x / 3) + log(x) - 0.84 * x + 3;
        }
    }

    public static final class Problem11 extends BuiltInProblem {
        public Problem11() {
            super("problem11", "2 cos x + cos 2x", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, -PI / 2, 2 * PI), -1.5, x -> f(x[0]));
        }

        private static double f(double x) {
            return 2 * cos(x) + cos(2 * x);
        }
    }

    public static final class Problem14 extends BuiltInProblem {
        public Problem14() {
            super("problem14", "a damped sine", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, 0, 4), -0.7886853874, x -> f(x[0]));
        }

        private static double f(double x) {
            return -exp(-x) * sin(2 * PI * x);
        }
    }

    public static final class Problem15 extends BuiltInProblem {
        public Problem15() {
            super("problem15", "a ratio of two quadratics", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, -5, 5), 3.5 - 2.5 * sqrt(2), x -> f(x[0]));
        }

        private static double f(double x) {
            return (x * x - 5 * x + 6) / (x * x + 1);
        }
    }

    public static final class Problem22 extends BuiltInProblem {
        public Problem22() {
            super("problem22", "exp(-3x) less the cube of sin x", 1, 1);
        }

        @Override
        Problem define(int dimension) {
            return BoxProblem.of(BoxProblem.cube(1, 0, 20), -1, x -> f(x[0]));
        }

        private static double f(double x) {
            return exp(-3 * x) - pow(sin(x), 3);
        }
    }
}
