package io.github.w2bgp.core;

import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.Proposal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** The trials, each beside its form for tasks: on the unit cube and smaller for better. One thread writes; any may list. */
final class Ledger {
    private record Entry(Trial trial, Proposal proposal) {}

    private final Configuration configuration;
    private final NavigableMap<Long, Entry> entries = new ConcurrentSkipListMap<>();

    Ledger(Configuration configuration) {
        this.configuration = configuration;
    }

    long nextId() {
        return entries.isEmpty() ? 1 : entries.lastKey() + 1;
    }

    /** Adds or replaces a trial, unless its point or source does not belong to the study. */
    Trial put(Trial trial) {
        Proposal proposal = Proposal.of(configuration.space().encode(trial.point()))
                .on(configuration.sourceIndex(trial.source()))
                .by(trial.member());
        entries.put(trial.id(), new Entry(trial, proposal));
        return trial;
    }

    Trial get(long id) {
        Entry entry = entries.get(id);
        if (entry == null) {
            throw new IllegalArgumentException("there is no trial " + id + "; "
                    + (entries.isEmpty() ? "none has been asked for" : "the last is " + entries.lastKey()));
        }
        return entry.trial();
    }

    List<Trial> trials() {
        return entries.values().stream().map(Entry::trial).toList();
    }

    /** Returns the completed trials on the ground truth. */
    List<Trial> confirmed() {
        return entries.values().stream()
                .filter(entry ->
                        entry.proposal().source() == 0 && entry.trial().value().isPresent())
                .map(Entry::trial)
                .toList();
    }

    History history() {
        List<Observation> observations = new ArrayList<>(entries.size());
        for (Entry entry : entries.values()) {
            Trial trial = entry.trial();
            switch (trial.state()) {
                case PENDING -> observations.add(Observation.pending(entry.proposal()));
                case FAILED -> observations.add(Observation.failed(entry.proposal()));
                case COMPLETED ->
                    observations.add(Observation.completed(
                            entry.proposal(),
                            configuration.goal().sign() * trial.value().orElseThrow()));
                case ABANDONED -> {}
            }
        }
        return new History(observations);
    }
}
