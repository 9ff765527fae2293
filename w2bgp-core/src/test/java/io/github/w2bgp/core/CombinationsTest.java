package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.MemberContext;
import io.github.w2bgp.api.ensemble.MemberFactory;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.task.Profile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every pair of a study's traits: each of the two changes the suggestions, or the pair is refused by name. */
class CombinationsTest {
    private static final int TRIALS = 24;

    enum Trait {
        BATCH(builder -> builder.batch(3)),
        SOURCES(builder -> builder.source("fine", 1).source("coarse", 0.1)),
        EARLIER(builder -> builder.earlier("before", Objectives.scattered(20, Objectives::bowl))),
        PEERS(builder -> builder.peers(() -> List.of(Member.of(
                "peer",
                points -> points.stream()
                        .map(x -> new Gaussian(Objectives.bowl(Objectives.at(x[0], x[1])), 0.001))
                        .toList())))),
        OWN_MODEL(builder -> builder.member("guess", point -> new Gaussian(point.real("x"), 0.01))),
        MEMBER_PLUGIN(builder -> builder.member(new Oracle())),
        KERNEL(builder -> builder.kernel("exponential").kernel("squared-exponential")),
        SCHEMA(builder -> builder.weights("rescaled")),
        JOINT_ACQUISITION(builder -> builder.acquisition("thompson")),
        PAPER(builder -> builder.profile(Profile.PAPER)),
        LIMIT(builder -> {}),
        SECOND_OBJECTIVE(builder -> {}),
        MANY_RESULTS(builder -> {});

        @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold nothing.
        private final Consumer<OptimizerBuilder> setting;

        Trait(Consumer<OptimizerBuilder> setting) {
            this.setting = setting;
        }
    }

    private static final class Oracle implements MemberFactory {
        @Override
        public String name() {
            return "oracle";
        }

        @Override
        public String description() {
            return "a rougher process";
        }

        @Override
        public Optional<Surrogate> fit(MemberContext context) {
            return Optional.of(context.fit(context.kernel(), context.results())
                    .map(prediction -> new Gaussian(prediction.mean(), 0.8 * prediction.deviation())));
        }
    }

    private static final Map<Set<Trait>, String> REFUSED =
            Map.of(Set.of(Trait.JOINT_ACQUISITION, Trait.SECOND_OBJECTIVE), "an acquisition is named");

    private static final Map<Set<Trait>, List<String>> RUNS = new ConcurrentHashMap<>();

    static Stream<Object[]> pairs() {
        return Stream.of(Trait.values())
                .flatMap(first -> Stream.of(Trait.values())
                        .filter(second -> second.compareTo(first) > 0)
                        .map(second -> new Object[] {first, second}));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void eachOfAPairCounts(Trait first, Trait second) {
        Set<Trait> both = EnumSet.of(first, second);
        if (REFUSED.containsKey(both)) {
            assertThatThrownBy(() -> suggestions(both)).hasMessageContaining(REFUSED.get(both));
            return;
        }
        assertThat(suggestions(both)).as("without " + second).isNotEqualTo(suggestions(EnumSet.of(first)));
        assertThat(suggestions(both)).as("without " + first).isNotEqualTo(suggestions(EnumSet.of(second)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sequential", "batch", "multi-fidelity", "transfer", "global-local", "local-experts", "federated"
            })
    void everyPresetHeedsEveryTrait(String task) {
        Set<Trait> all = EnumSet.of(Trait.SOURCES, Trait.EARLIER, Trait.PEERS);
        List<String> whole = run(all, builder -> builder.task(task), 2 * TRIALS);
        for (Trait left : all) {
            Set<Trait> rest = EnumSet.copyOf(all);
            rest.remove(left);
            assertThat(run(rest, builder -> builder.task(task), 2 * TRIALS))
                    .as("without " + left)
                    .isNotEqualTo(whole);
        }
    }

    @Test
    void thePapersRuleForSourcesRefusesALimit() {
        assertThatThrownBy(() -> suggestions(EnumSet.of(Trait.PAPER, Trait.SOURCES, Trait.LIMIT)))
                .hasMessageContaining("the paper's rule for sources");
    }

    @Test
    void theSummaryNamesWhatIsInUse() {
        assertThat(optimizer(EnumSet.of(Trait.SOURCES, Trait.EARLIER, Trait.MEMBER_PLUGIN), builder -> builder)
                        .configuration()
                        .summary())
                .contains("cheap source coarse", "earlier before", "member oracle", "task multi-fidelity");
    }

    private static List<String> suggestions(Set<Trait> traits) {
        return RUNS.computeIfAbsent(
                traits, unused -> run(traits, builder -> builder, traits.contains(Trait.MANY_RESULTS) ? 1 : TRIALS));
    }

    private static Optimizer optimizer(Set<Trait> traits, UnaryOperator<OptimizerBuilder> more) {
        Outcome other = traits.contains(Trait.SECOND_OBJECTIVE) ? Outcome.maximize("other") : Outcome.recorded("other");
        Outcomes outcomes =
                Outcomes.of(Outcome.minimize("value")).with(traits.contains(Trait.LIMIT) ? other.atLeast(0.5) : other);
        OptimizerBuilder builder = Optimizer.builder(Objectives.SQUARE, outcomes);
        traits.forEach(trait -> trait.setting.accept(builder));
        return more.apply(builder).build();
    }

    private static List<String> run(Set<Trait> traits, UnaryOperator<OptimizerBuilder> more, int trials) {
        Optimizer optimizer = optimizer(traits, more);
        if (traits.contains(Trait.MANY_RESULTS)) {
            Objectives.scattered(1001, point -> 0).forEach(trial -> optimizer.add(trial.point(), measure(trial)));
        }
        List<String> suggestions = new ArrayList<>();
        while (suggestions.size() < trials) {
            for (Trial trial : optimizer.ask(optimizer.configuration().batch())) {
                optimizer.tell(trial, measure(trial));
                suggestions.add(trial.point() + (trial.source().equals("coarse") ? " cheaply" : ""));
            }
        }
        return suggestions.subList(0, traits.contains(Trait.MANY_RESULTS) ? suggestions.size() : trials);
    }

    private static Map<String, Double> measure(Trial trial) {
        double ripples = 0.02 * Math.sin(70 * trial.real("x")) * Math.sin(90 * trial.real("y"));
        return Map.of("value", Objectives.bowl(trial.point()) + ripples, "other", trial.real("x"));
    }
}
