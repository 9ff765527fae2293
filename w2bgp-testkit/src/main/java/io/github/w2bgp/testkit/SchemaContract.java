package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.Forecast;
import io.github.w2bgp.testkit.sandbox.Sandbox;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The contract of a {@link WeightingSchema}. */
public abstract class SchemaContract extends PluginContract<WeightingSchema> {
    private static final int TRIES = 300;

    /** Creates the test. */
    protected SchemaContract() {
        super(WeightingSchema.class);
    }

    /** There is one weight for each member, none is negative, and they sum to 1. */
    @Property(seed = SEED, tries = TRIES)
    public void staysOnTheSimplex(@ForAll("members") List<Member> members, @ForAll long seed) {
        WeightingContext context = context(members, seed);
        forEach(schema ->
                Wasserstein.requireSimplex(schema.weights(context).at(forecast(members, seed)), members.size()));
    }

    /** The same context and forecast give the same weights, and weights that claim to be constant are. */
    @Property(seed = SEED, tries = TRIES)
    public void isRepeatable(@ForAll("members") List<Member> members, @ForAll long seed) {
        WeightingContext context = context(members, seed);
        Forecast forecast = forecast(members, seed);
        forEach(schema -> {
            double[] first = schema.weights(context).at(forecast).clone();
            Weights again = schema.weights(context);
            assertArrayEquals(first, again.at(forecast), "the weights of a second call");
            again.constant().ifPresent(constant -> assertArrayEquals(first, constant, "the constant weights"));
        });
    }

    /** Evidence is a log-likelihood, which on much data is far beyond the range of {@code exp}. */
    @Provide
    Arbitrary<List<Member>> members() {
        return Combinators.combine(Generators.gaussians(), Generators.reals(0.001, 100), Generators.reals(-5000, 5000))
                .as((prediction, cost, evidence) -> Member.of(
                                "always " + prediction, points -> Collections.nCopies(points.size(), prediction))
                        .withCost(cost)
                        .withEvidence(evidence))
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    private static WeightingContext context(List<Member> members, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<double[]> points = Sandbox.uniform(random.nextInt(3) * 4, random);
        return WeightingContext.of(members, random.nextInt(members.size()))
                .withResults(new Dataset(points, random.doubles(points.size()).toArray()))
                .at(random.nextInt(3) * random.nextInt(1000), random.nextInt(5) / 4.0);
    }

    private static Forecast forecast(List<Member> members, long seed) {
        double[] point = Box.unit(2).sample(new SplittableRandom(seed));
        return Forecast.of(members.stream().map(Member::surrogate).toList(), List.of(point))
                .get(0);
    }
}
