package io.github.w2bgp.study;

import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Budget;
import io.github.w2bgp.core.run.Campaign;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.study.store.Lease;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.store.Transaction;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run's share in a stored study, for {@link Runner#of(Campaign)}. The trials that it claims are leased to it, and
 * the leases are renewed until it is closed. If it dies, another worker takes them over. Not thread-safe.
 */
public final class Worker implements Campaign, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final int MAX_DEATHS = 3;
    private static final int RENEWALS_PER_TERM = 4;

    private final Store store;
    private final Asker asker;
    private final Duration term;
    private final String name = WorkerName.create();
    private final Set<Long> evaluating = new HashSet<>();
    private final ScheduledExecutorService heartbeat = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "w2bgp-leases");
        thread.setDaemon(true);
        return thread;
    });
    private final Asker.Holder holder = new Asker.Holder() {
        @Override
        public void take(Transaction transaction, List<Trial> trials) throws SQLException {
            for (Trial trial : trials) {
                transaction.lease(trial.id(), name, term, 0);
            }
        }

        @Override
        public long round(long firstId) {
            return firstId;
        }
    };
    private boolean hasAsked;

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor is shut down, and throws nothing.
    Worker(Store store, Asker asker, Duration term) {
        this.store = store;
        this.asker = asker;
        this.term = term;
        long period = Math.max(1, term.toMillis() / RENEWALS_PER_TERM);
        heartbeat.scheduleWithFixedDelay(this::renew, period, period, TimeUnit.MILLISECONDS);
    }

    @Override
    public Configuration configuration() {
        return asker.configuration();
    }

    @Override
    public List<Trial> trials() {
        return store.trials();
    }

    /** Hands out the trials that other workers left unfinished, or else new ones. */
    @Override
    public List<Trial> claim(int count, Budget budget) {
        List<Trial> trials = store.hasLeases() ? store.write(transaction -> takeOver(transaction, count)) : List.of();
        if (trials.isEmpty() && !hasAsked) {
            hasAsked = true;
            trials = asker.completeLastRound(count, budget, holder);
        }
        if (trials.isEmpty()) {
            trials = asker.ask(count, budget, holder);
        }
        trials.forEach(trial -> evaluating.add(trial.id()));
        return trials;
    }

    /** Records how a trial ended, unless another worker has: a trial that was taken over keeps its first result. */
    @Override
    public Trial record(Trial ended) {
        evaluating.remove(ended.id());
        try {
            return store.write(transaction -> {
                Trial known = Trials.find(transaction.trials(), ended.id());
                boolean givesUpAnothersTrial = ended.state() == Trial.State.ABANDONED
                        && transaction.leases(term).stream()
                                .anyMatch(lease -> lease.trial() == ended.id()
                                        && !lease.worker().equals(name));
                if (Trials.isSettled(known) || givesUpAnothersTrial) {
                    return known;
                }
                transaction.put(List.of(ended));
                return ended;
            });
        } catch (UncheckedIOException unreachable) {
            LOG.error("not stored, so tell it by hand: {}", ended);
            throw unreachable;
        }
    }

    @Override
    public boolean othersAreRunning() {
        return store.hasLeases();
    }

    /** Gives back the trials that have not ended, for the next worker to take at once. */
    @Override
    public void close() {
        heartbeat.shutdownNow();
        if (!evaluating.isEmpty()) {
            evaluating.clear();
            store.write(transaction -> {
                transaction.release(name);
                return name;
            });
        }
    }

    private List<Trial> takeOver(Transaction transaction, int count) throws SQLException {
        List<Trial> taken = new ArrayList<>();
        for (Lease lease : transaction.leases(term)) {
            // A lease of this worker's that it does not know of comes from a commit whose answer was lost.
            boolean free = lease.worker().isEmpty() || lease.worker().equals(name);
            boolean available = free || lease.expired() || WorkerName.isKnownDead(lease.worker());
            if (available && taken.size() < count && !evaluating.contains(lease.trial())) {
                Trial trial = Trials.find(transaction.trials(), lease.trial());
                int deaths = lease.deaths() + (free ? 0 : 1);
                if (deaths < MAX_DEATHS) {
                    transaction.lease(trial.id(), name, term, deaths);
                    taken.add(trial);
                } else {
                    transaction.put(List.of(trial.asAbandoned(deaths + " workers died while running it")));
                }
            }
        }
        return taken;
    }

    private void renew() {
        try {
            store.write(transaction -> {
                transaction.renew(name, term);
                return name;
            });
        } catch (RuntimeException unreachable) {
            LOG.debug("could not renew the leases; the run will meet the same fault", unreachable);
        }
    }
}
