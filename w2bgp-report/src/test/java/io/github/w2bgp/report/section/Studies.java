package io.github.w2bgp.report.section;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Candidates;
import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Studies of every shape that a report must cope with. */
enum Studies {
    ORDINARY(Studies::ordinary),
    EMPTY(() -> sampled(Optimizer.minimize(cube(2)), 0, Studies::bowl)),
    ONE_RESULT(() -> sampled(Optimizer.minimize(cube(2)), 1, Studies::bowl)),
    ONLY_FAILURES(() -> sampled(Optimizer.minimize(cube(2)), 4, point -> Double.NaN)),
    ALL_EQUAL(() -> sampled(Optimizer.minimize(cube(2)), 6, point -> 2)),
    ONE_PARAMETER(
            () -> sampled(Optimizer.minimize(cube(1)).weights("equal"), 6, point -> Math.sin(9 * point.real("x1")))),
    THIRTY_PARAMETERS(() -> sampled(Optimizer.minimize(cube(30)), 40, Studies::bowl)),
    FIVE_THOUSAND(() -> sampled(Optimizer.minimize(cube(2)), 5000, Studies::bowl)),
    OUTLIERS(() -> sampled(Optimizer.minimize(cube(2)), 30, point -> point.real("x1") > 0.9 ? 1e4 : bowl(point))),
    EXTREME_UNITS(Studies::extremeUnits),
    SOURCES(Studies::sources),
    MIXTURE(Studies::mixture),
    TRADE_OFF(() -> measured(Outcomes.of(Outcome.maximize("yield"))
            .with(Outcome.minimize("cost"))
            .with(Outcome.recorded("ph").atMost(8)))),
    THREE_OBJECTIVES(() -> measured(Outcomes.of(Outcome.match("ph", 7.4))
            .with(Outcome.maximize("yield"))
            .with(Outcome.minimize("cost")))),
    NEVER_FEASIBLE(() -> measured(Outcomes.of(Outcome.maximize("yield"))
            .with(Outcome.recorded("cost").atLeast(50))
            .with(Outcome.recorded("ph")))),
    CONDITIONS(Studies::conditions),
    CANDIDATES(Studies::candidates),
    MARKUP(Studies::markup);

    static final String HOSTILE = "</script><img src=x onerror=alert(1)>\"'&amp; {b|{c}} {} <!--";

    @SuppressWarnings("ImmutableEnumChecker") // No supplier holds state.
    private final Supplier<Optimizer> supplier;

    Studies(Supplier<Optimizer> supplier) {
        this.supplier = supplier;
    }

    Optimizer optimizer() {
        return supplier.get();
    }

    static SearchSpace cube(int dimension) {
        SearchSpace.Builder space = SearchSpace.builder();
        IntStream.rangeClosed(1, dimension).forEach(i -> space.real("x" + i, 0, 1));
        return space.build();
    }

    static double bowl(Point point) {
        return 4 * Math.pow(point.real("x1") - 0.3, 2) + Math.pow(point.real("x2") - 0.6, 2);
    }

    /** Returns an optimizer that was told results at random points. */
    static Optimizer sampled(OptimizerBuilder builder, int count, ToDoubleFunction<Point> objective) {
        Optimizer optimizer = builder.build();
        SearchSpace space = optimizer.configuration().space();
        RandomGenerator random = new SplittableRandom(1);
        for (int i = 0; i < count; i++) {
            Point point = space.decode(Box.unit(space.dimension()).sample(random));
            optimizer.add(point, objective.applyAsDouble(point));
        }
        return optimizer;
    }

    private static Optimizer ordinary() {
        SearchSpace space = SearchSpace.builder()
                .real("temperature", 20, 90)
                .logReal("rate", 1e-5, 0.1)
                .integer("layers", 1, 8)
                .values("pressure", 1, 2, 5, 10)
                .choice("solvent", "water", "ethanol", "acetone")
                .build();
        Optimizer optimizer = sampled(
                Optimizer.maximize(space),
                40,
                point -> point.real("temperature") > 86
                        ? Double.NaN
                        : 80
                                - Math.pow((point.real("temperature") - 60) / 6, 2)
                                - 4 * Math.pow(Math.log10(point.real("rate")) + 3, 2)
                                + (point.choice("solvent").equals("ethanol") ? 4 : 0));
        optimizer.ask(2);
        return optimizer;
    }

    private static Optimizer extremeUnits() {
        SearchSpace space = SearchSpace.builder()
                .logReal("mass", 1e-30, 1e-22)
                .real("frequency", 1e9, 1e9 + 10)
                .build();
        return sampled(
                Optimizer.minimize(space),
                15,
                point -> 1e-40 * (Math.pow(Math.log10(point.real("mass")) + 25, 2) + point.real("frequency") - 1e9));
    }

    private static Optimizer sources() {
        Optimizer optimizer = Optimizer.minimize(cube(2))
                .source("fine", 1)
                .source("coarse", 0.1)
                .build();
        List<Trial> points =
                sampled(Optimizer.minimize(cube(2)), 24, Studies::bowl).trials();
        for (Trial trial : points) {
            boolean fine = trial.id() % 3 == 0;
            optimizer.add(trial.point(), fine ? "fine" : "coarse", bowl(trial.point()) - (fine ? 0 : 0.5));
        }
        return optimizer;
    }

    private static Optimizer mixture() {
        SearchSpace space = SearchSpace.builder()
                .real("x1", 0, 1)
                .real("x2", 0, 1)
                .real("x3", 0, 1)
                .constraint(new Constraint(Map.of("x1", 1.0, "x2", 1.0, "x3", 1.0), Constraint.Relation.EQUAL, 1))
                .build();
        Optimizer optimizer = Optimizer.minimize(space).build();
        for (int i = 0; i <= 4; i++) {
            for (int j = 0; i + j <= 4; j++) {
                Point point = Point.of(Map.of("x1", i / 4.0, "x2", j / 4.0, "x3", (4 - i - j) / 4.0));
                optimizer.add(point, bowl(point));
            }
        }
        return optimizer;
    }

    private static Optimizer measured(Outcomes outcomes) {
        Optimizer optimizer = Optimizer.builder(cube(2), outcomes).build();
        for (Trial trial :
                sampled(Optimizer.minimize(cube(2)), 20, Studies::bowl).trials()) {
            double x1 = trial.real("x1");
            optimizer.add(
                    trial.point(),
                    Map.of(
                            "yield",
                            90 - 20 * bowl(trial.point()),
                            "cost",
                            x1 + 3 * trial.real("x2"),
                            "ph",
                            6 + 3 * x1));
        }
        return optimizer;
    }

    /** The linear kernel is best, sigmoid only fails, and nobody has tried laplace. */
    private static Optimizer conditions() {
        SearchSpace space = SearchSpace.builder()
                .choice("kernel", "linear", "rbf", "sigmoid", "laplace")
                .retired("kernel", "poly")
                .logReal("gamma", 1e-4, 1)
                .when("gamma", Condition.is("kernel", "rbf"))
                .bool("shrink")
                .real("load", 1, 9)
                .fixed("load", 5)
                .constraint("gamma * load <= 4")
                .build();
        Optimizer optimizer = Optimizer.minimize(space).build();
        for (int i = 0; i < 6; i++) {
            Point point = Point.of(Map.of("kernel", "linear", "shrink", i % 2 == 0, "load", 2 + i));
            optimizer.add(point, 0.1 * i);
            optimizer.add(point.with("kernel", "rbf").with("gamma", Math.pow(10, -0.7 * i)), 2 + Math.abs(i - 3));
            optimizer.add(point.with("kernel", i < 3 ? "poly" : "sigmoid"), i < 3 ? 3 : Double.NaN);
        }
        return optimizer;
    }

    private static Optimizer candidates() {
        Candidates.Builder pool = Candidates.builder(List.of("x1", "x2"), List.of("label"));
        List<Trial> rows =
                sampled(Optimizer.minimize(cube(2)), 12, Studies::bowl).trials();
        rows.forEach(row -> pool.add(row.point(), List.of("compound " + row.id())));
        Optimizer optimizer = Optimizer.minimize(
                        cube(2).toBuilder().candidates(pool.build()).build())
                .build();
        rows.subList(0, 8).forEach(row -> optimizer.add(row.point(), bowl(row.point())));
        return optimizer;
    }

    private static Optimizer markup() {
        String[] many = IntStream.range(0, 30).mapToObj(i -> "ligand " + i).toArray(String[]::new);
        SearchSpace space = SearchSpace.builder()
                .choice(HOSTILE, HOSTILE, "<b>x</b>", "=1+1", "__proto__")
                .choice("ligand", many)
                .choice("fixed", "only")
                .build();
        Optimizer optimizer = sampled(
                Optimizer.minimize(space).member(HOSTILE, point -> new Gaussian(20, 30)),
                20,
                point -> point.choice(HOSTILE).length()
                        + 3 * point.choice("ligand").length());
        optimizer.fail(optimizer.ask(), HOSTILE);
        return optimizer;
    }
}
