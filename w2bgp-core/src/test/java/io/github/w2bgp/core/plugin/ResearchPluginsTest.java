package io.github.w2bgp.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.MemberFactory;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.outcome.TradeOff;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One plugin of each of the wider kinds, built as a stranger would build it, in a jar of its own. */
class ResearchPluginsTest {
    private static final SearchSpace LINE =
            SearchSpace.builder().real("x", 0, 1).build();
    private static final String IMPORTS = Stream.of("ensemble", "model", "outcome", "search", "space", "task")
            .map(name -> "import io.github.w2bgp.api." + name + ".*;")
            .collect(Collectors.joining(
                    "",
                    "package lab; import java.util.*; import java.util.function.*;",
                    "import io.github.w2bgp.tasks.support.*;"));

    private static PluginCatalog catalog;

    @BeforeAll
    static void buildTheJar(@TempDir Path folder) throws IOException {
        TestJar jar = new TestJar(folder);
        add(jar, Kernel.class, "Cubic implements PointKernel", "linear", """
                public List<Hyperparameter> hyperparameters(SearchSpace space) { return List.of(Hyperparameter.of(1, 0.1, 10)); }
                public ToDoubleBiFunction<double[], double[]> covariance(SearchSpace space, double[] values) {
                    return (a, b) -> Math.pow(values[0] + a[0] * b[0], 3);
                }""");
        add(jar, WeightingSchema.class, "Latest implements WeightingSchema", "latest", """
                public Weights weights(WeightingContext context) {
                    int last = context.results().size() - 1;
                    double[] shares = new double[context.size()];
                    Arrays.setAll(shares, m -> 1 / (1e-9 + Math.abs(
                            context.oneStepAhead(m).orElseThrow().get(last).mean() - context.results().values()[last])));
                    return Weights.fixed(shares);
                }""");
        add(jar, Acquisition.class, "Aim implements JointAcquisition", "aim", """
                public ToDoubleBiFunction<double[], Gaussian> prepare(JointContext context) {
                    double[] draw = context.posterior(context.candidates()).draw(context.random());
                    int best = 0;
                    for (int c = 0; c < draw.length; c++) best = draw[c] < draw[best] ? c : best;
                    double aim = context.pending().isEmpty() ? context.candidates().get(best)[0] : 1;
                    return (point, prediction) -> -Math.pow(point[0] - aim, 2);
                }""");
        add(jar, MemberFactory.class, "Mean implements MemberFactory", "mean", """
                public Optional<Surrogate> fit(MemberContext context) {
                    double mean = Arrays.stream(context.results().values()).average().orElseThrow();
                    return Optional.of(points -> Collections.nCopies(points.size(), new Gaussian(mean, 1)));
                }""");
        add(jar, TradeOff.class, "Second implements TradeOff", "second", """
                public ToDoubleFunction<List<Gaussian>> prepare(TradeOffContext context) {
                    return predictions -> -predictions.get(1).mean();
                }""");
        add(jar, Task.class, "Left extends LoopTask", "left", """
                protected Loop adjust(Loop loop) {
                    Box left = new Box(new double[] {0}, new double[] {0.2});
                    return loop.withScope(context -> List.of(loop.scope().searches(context).get(0).within(left)));
                }""");
        catalog = PluginCatalog.installed().withJars(jar.writeTo(folder.resolve("lab.jar")));
        assertThat(catalog.failures()).isEmpty();
    }

    private static void add(TestJar jar, Class<?> spi, String declaration, String name, String body)
            throws IOException {
        jar.source(IMPORTS + "public class " + declaration + " { public String name() { return \"" + name
                        + "\"; } public String description() { return \"for a test\"; } " + body + " }")
                .provides(spi, "lab." + declaration.substring(0, declaration.indexOf(' ')));
    }

    /** Returns an optimizer that knows (x − 0.3)² at seven points. */
    private static Optimizer informed(OptimizerBuilder builder) {
        Optimizer optimizer = builder.plugins(catalog).build();
        DoubleStream.of(0.95, 0.05, 0.5, 0.8, 0.15, 0.65, 0.4).forEach(x -> optimizer.add(at(x), Math.pow(x - 0.3, 2)));
        return optimizer;
    }

    private static Point at(double x) {
        return Point.of(Map.of("x", x));
    }

    @Test
    void aPointKernelExtrapolatesAndShadowsANewerBuiltInOne() {
        assertThat(informed(Optimizer.minimize(LINE).kernel("linear"))
                        .predict(at(2))
                        .mean())
                .isCloseTo(1.7 * 1.7, within(0.05));
    }

    @Test
    void aMemberJoinsByNameAndASchemaJudgesItOutOfSample() {
        List<Posterior.Contribution> parts = informed(Optimizer.minimize(LINE)
                        .kernel("matern52")
                        .member("mean")
                        .weights("latest"))
                .posterior()
                .orElseThrow()
                .contributions(List.of(at(0.5)))
                .get(0);

        assertThat(parts).map(Posterior.Contribution::member).containsExactly("matern52", "mean");
        assertThat(parts.get(1).weight()).isBetween(1e-6, 0.2);
    }

    @Test
    void anAcquisitionDrawsAndKnowsThePendingPoints() {
        List<Trial> round =
                informed(Optimizer.minimize(LINE).acquisition("aim")).ask(2);

        assertThat(round.get(0).real("x")).isCloseTo(0.3, within(0.1));
        assertThat(round.get(1).real("x")).isCloseTo(1, within(0.01));
    }

    @Test
    void aTaskReplacesOneStep() {
        assertThat(informed(Optimizer.minimize(LINE).task("left")).ask().real("x"))
                .isCloseTo(0.2, within(1e-6));
    }

    @Test
    void aTradeOffJoinsTheObjectives() {
        Outcomes two = Outcomes.of(Outcome.minimize("a")).with(Outcome.maximize("b"));
        Optimizer optimizer =
                Optimizer.builder(LINE, two).plugins(catalog).tradeOff("second").build();
        DoubleStream.of(0, 0.25, 0.5, 0.8, 1)
                .forEach(x -> optimizer.add(at(x), Map.of("a", x, "b", -Math.pow(x - 0.65, 2))));

        assertThat(optimizer.ask().real("x")).isCloseTo(0.65, within(0.05));
    }
}
