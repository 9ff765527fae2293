package io.github.w2bgp.study;

import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Budget;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.store.Transaction;
import io.github.w2bgp.study.text.Words;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works out suggestions without a lock, and stores those that still stand once it has one.
 *
 * <p>Askers who start from the same trials arrive at the same point, and one of them wins. The losers try again with
 * ever more spare suggestions, so that a slow asker cannot lose for ever.
 */
final class Asker {
    private static final Logger LOG = LoggerFactory.getLogger(Asker.class);
    // A noisy study of a few points may have none left that others have not just taken.
    private static final int CONFLICTS_BEFORE_REPEATING = 5;

    /** Who is asking: a worker, whose trials form rounds and are leased, or a person. */
    interface Holder {
        Holder PERSON = (transaction, trials) -> {};

        void take(Transaction transaction, List<Trial> trials) throws SQLException;

        /** Returns the round to record for trials that start at this id. */
        default long round(long firstId) {
            return 0;
        }
    }

    /** Suggestions, the trials that they were made from, and the earlier round that they complete, if any. */
    private record Plan(List<Trial> known, List<Trial> suggestions, OptionalLong round) {}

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

    /** Stores and returns at most {@code count} new trials, and none only if the budget cannot pay for one. */
    synchronized List<Trial> ask(int count, Budget budget, Holder holder) {
        List<Trial> known = store.trials();
        int spares = 0;
        for (int conflicts = 0; budget.hasRoom(known); conflicts++) {
            optimizer.restore(known);
            Plan plan = new Plan(known, optimizer.ask(count + spares), OptionalLong.empty());
            boolean mayRepeat = configuration().noisy() && conflicts >= CONFLICTS_BEFORE_REPEATING;
            Optional<List<Trial>> stored = commit(plan, count, budget, holder, mayRepeat);
            if (stored.isPresent()) {
                return stored.get();
            }
            known = store.trials();
            int newcomers = known.size() - plan.known().size();
            spares = Math.min(Math.min(2 * spares + 1, newcomers), Optimizer.MAX_ASK - count);
            LOG.debug("{} were added meanwhile; asking again", Words.count(newcomers, "trial"));
        }
        return List.of();
    }

    /**
     * Stores and returns the rest of the last round, if a smaller budget cut it short. The round is asked for again,
     * from the trials before it, so that the study goes on as if it had never stopped.
     */
    synchronized List<Trial> completeLastRound(int size, Budget budget, Holder holder) {
        long round = store.lastRound();
        List<Trial> known = store.trials();
        List<Trial> before = known.stream().filter(trial -> trial.id() < round).toList();
        List<Trial> begun = known.subList(before.size(), known.size());
        if (round == 0 || begun.size() >= size || !budget.hasRoom(known)) {
            return List.of();
        }
        optimizer.restore(before);
        List<Trial> whole = optimizer.ask(size);
        boolean sameStart = whole.size() > begun.size()
                && IntStream.range(0, begun.size())
                        .allMatch(i -> whole.get(i).point().equals(begun.get(i).point()));
        if (!sameStart) {
            return List.of();
        }
        Plan rest = new Plan(known, whole.subList(begun.size(), whole.size()), OptionalLong.of(round));
        return commit(rest, size, budget, holder, false).orElse(List.of());
    }

    /** Returns what was stored, or nothing if no suggestion still stands. */
    private Optional<List<Trial>> commit(Plan plan, int count, Budget budget, Holder holder, boolean mayRepeat) {
        return store.write(transaction -> {
            List<Trial> now = transaction.trials();
            Separation separation = new Separation(
                    configuration().space(),
                    plan.known(),
                    now.subList(plan.known().size(), now.size()));
            List<Trial> standing = plan.suggestions().stream()
                    .filter(suggestion -> mayRepeat || separation.allows(suggestion))
                    .limit(count)
                    .toList();
            if (standing.isEmpty()) {
                return Optional.empty();
            }
            List<Trial> trials = numbered(budget.affordable(now, standing), transaction.nextId());
            if (!trials.isEmpty()) {
                transaction.suggest(trials, settings, plan.round().orElse(holder.round(transaction.nextId())));
                holder.take(transaction, trials);
            }
            return Optional.of(trials);
        });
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
