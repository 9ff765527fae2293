package io.github.w2bgp.study;

import com.google.common.collect.Maps;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.SpaceExhaustedException;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Budget;
import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.store.Transaction;
import io.github.w2bgp.study.text.Words;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Stores suggestions by optimistic concurrency control (Kung and Robinson, 1981): it fits without a lock, then takes the
 * lock and keeps the suggestions that pass a {@link ConflictCheck}.
 *
 * <p>Askers who start from the same trials arrive at the same point, and one of them wins. The losers try again with
 * ever more spare suggestions, so that a slow asker cannot starve.
 */
final class Asker {
    private static final Logger LOG = Loggers.of(Asker.class);
    // A small space, or a very large ask, may have no room that others have not just come near.
    private static final int CONFLICTS_BEFORE_CROWDING = 5;

    static final Point NOTHING = Point.of(Map.of());

    /** Leases a worker's new trials, in the transaction that stores them. */
    interface Lessee {
        void take(Transaction transaction, List<Trial> trials) throws SQLException;
    }

    /** Suggestions, the trials that they were made from, how many are spare, and how many plans before met a conflict. */
    private record Plan(List<Trial> known, List<Trial> suggestions, int spares, int conflicts) {
        boolean isWhole(List<Trial> standing, int count) {
            return standing.size() == Math.min(count, suggestions.size());
        }
    }

    private final Store store;
    private final Optimizer optimizer;
    private final Map<String, String> settings;

    Asker(Store store, Optimizer optimizer, Map<String, String> settings) {
        this.store = store;
        this.optimizer = optimizer;
        this.settings = settings;
    }

    Configuration configuration() {
        return optimizer.configuration();
    }

    /** Returns an optimizer of its own, with the trials as they now stand. */
    Optimizer snapshot() {
        Optimizer copy = optimizer.copy();
        copy.restore(store.trials());
        return copy;
    }

    /** Stores and returns {@code count} new trials, or fewer if the space runs out, in one transaction. */
    synchronized List<Trial> ask(int count, Point held, Idempotency idempotency) {
        Optional<List<Trial>> stored = idempotency.firstAnswer(Idempotency.TRIALS);
        Plan last = null;
        while (stored.isEmpty()) {
            Plan plan = plan(store.trials(), count, held, last);
            last = plan;
            stored = idempotency.tryWrite(Idempotency.TRIALS, transaction -> {
                List<Trial> trials = standing(plan, transaction, count);
                if (!plan.isWhole(trials, count)) {
                    return Optional.empty();
                }
                transaction.suggest(trials, settings, 0);
                return Optional.of(trials);
            });
        }
        return stored.get();
    }

    /** Stores and returns a round of at most {@code count} trials, and none only if the budget cannot pay for one. */
    synchronized List<Trial> claim(int count, Budget budget, Lessee lessee) {
        Plan plan = null;
        for (List<Trial> known = store.trials(); budget.hasRoom(known); known = store.trials()) {
            plan = plan(known, count, NOTHING, plan);
            Optional<List<Trial>> stored = commit(plan, count, budget, lessee, OptionalLong.empty());
            if (stored.isPresent()) {
                return stored.get();
            }
        }
        return List.of();
    }

    /**
     * Stores and returns the rest of the last round, if a smaller budget cut it short. The round is asked for again,
     * from the trials before it, so that the study goes on as if it had never stopped. If it now starts otherwise, only
     * a round with values per batch is completed, at the values that it began with.
     */
    synchronized List<Trial> completeLastRound(int size, Budget budget, Lessee lessee) {
        long round = store.lastRound();
        List<Trial> known = store.trials();
        List<Trial> before = known.stream().filter(trial -> trial.id() < round).toList();
        List<Trial> begun = known.subList(before.size(), known.size());
        if (round == 0 || begun.size() >= size || !budget.hasRoom(known)) {
            return List.of();
        }
        List<Trial> whole = plan(before, size, NOTHING, null).suggestions();
        boolean sameStart = whole.size() > begun.size()
                && IntStream.range(0, begun.size())
                        .allMatch(i -> whole.get(i).point().equals(begun.get(i).point()));
        List<Trial> rest = sameStart ? whole.subList(begun.size(), whole.size()) : atSharedValues(begun, known, size);
        return rest.isEmpty()
                ? rest
                : commit(new Plan(known, rest, 0, 0), size, budget, lessee, OptionalLong.of(round))
                        .orElse(List.of());
    }

    private List<Trial> atSharedValues(List<Trial> begun, List<Trial> known, int size) {
        SearchSpace space = configuration().space();
        Map<String, Object> shared = new HashMap<>();
        begun.forEach(trial -> shared.putAll(Maps.filterKeys(trial.point().asMap(), space.perBatch()::contains)));
        if (shared.isEmpty()
                || !Maps.difference(shared, space.fixed()).entriesDiffering().isEmpty()) {
            return List.of();
        }
        try {
            return plan(known, size - begun.size(), Point.of(shared), null).suggestions();
        } catch (IllegalArgumentException | SpaceExhaustedException noneLeft) {
            LOG.debug("the last round cannot be completed at {}", shared, noneLeft);
            return List.of();
        }
    }

    /** Makes a first plan or, after one that met a conflict, one with more spares, up to the number of rivals. */
    private Plan plan(List<Trial> known, int count, Point held, @Nullable Plan beaten) {
        int spares = 0;
        if (beaten != null) {
            int newcomers = Math.max(0, known.size() - beaten.known().size());
            spares = Math.min(Math.min(2 * beaten.spares() + 1, newcomers), Optimizer.MAX_ASK - count);
            LOG.debug("{} were added meanwhile; asking again", Words.count(newcomers, "trial"));
        }
        EditCheck.checkTrials(store);
        optimizer.restore(known);
        return new Plan(
                known, optimizer.ask(count + spares, held), spares, beaten == null ? 0 : beaten.conflicts() + 1);
    }

    /** Returns what was stored of a round, or nothing if too few suggestions still stand. */
    private Optional<List<Trial>> commit(Plan plan, int count, Budget budget, Lessee lessee, OptionalLong round) {
        return store.write(transaction -> {
            List<Trial> standing = standing(plan, transaction, count);
            // What is missing of a round with values per batch could not be made up by the next.
            boolean mustBeWhole = !configuration().space().perBatch().isEmpty();
            if (standing.isEmpty() || (mustBeWhole && !plan.isWhole(standing, count))) {
                return Optional.empty();
            }
            List<Trial> trials = budget.affordable(transaction.trials(), standing);
            if (!trials.isEmpty()) {
                transaction.suggest(trials, settings, round.orElse(transaction.nextId()));
                lessee.take(transaction, trials);
            }
            return Optional.of(trials);
        });
    }

    /** Returns the first suggestions that have no conflict, numbered as they would be stored. */
    private List<Trial> standing(Plan plan, Transaction transaction, int count) {
        ConflictCheck check = new ConflictCheck(configuration().space(), plan.known(), transaction.trials());
        Predicate<Trial> stands = plan.conflicts() < CONFLICTS_BEFORE_CROWDING
                ? check::allows
                : suggestion -> check.allowsCrowded(suggestion, configuration().noisy());
        return numbered(plan.suggestions().stream().filter(stands).limit(count).toList(), transaction.nextId());
    }

    private static List<Trial> numbered(List<Trial> suggestions, long firstId) {
        List<Trial> trials = new ArrayList<>();
        for (Trial suggestion : suggestions) {
            trials.add(Trial.pending(
                    firstId + trials.size(), suggestion.point(), suggestion.source(), suggestion.member()));
        }
        return trials;
    }
}
