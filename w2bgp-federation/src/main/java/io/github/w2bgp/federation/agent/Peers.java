package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.federation.protocol.Answer;
import io.github.w2bgp.federation.protocol.Roster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides who is consulted for each suggestion. Thread-safe. */
final class Peers {
    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);

    private final Link link;
    private final SearchSpace space;
    private final OwnModel own;
    private final double resolution;
    private final double weightLimit;
    private final Absences absences;
    private final TrackRecord trackRecord = new TrackRecord();
    private Optional<Consultation> current = Optional.empty();
    private int trialsBefore;
    private List<String> listed = List.of();

    Peers(Link link, SearchSpace space, OwnModel own, AgentBuilder settings) {
        this.link = link;
        this.space = space;
        this.own = own;
        resolution = settings.resolution;
        weightLimit = settings.peerWeight;
        absences = new Absences(settings.timeout, System::nanoTime);
    }

    /** Returns the peers for a new suggestion from the given trials or, after a loss, for the same one again. */
    synchronized List<Member> members(List<Trial> trials) {
        Yardstick yardstick = Yardstick.of(trials);
        if (current.filter(Consultation::interrupted).isEmpty()) {
            current.ifPresent(last -> noteClaims(last, trials));
            trackRecord.review(trials, yardstick);
            trialsBefore = trials.size();
            current = consult(trials);
        }
        return current.map(Consultation::members).orElse(List.of()).stream()
                .map(peer -> peer.withSurrogate(peer.surrogate().map(yardstick::tame)))
                .map(peer -> peer.withWeightLimit(weightLimit))
                .toList();
    }

    private void noteClaims(Consultation last, List<Trial> trials) {
        trials.stream()
                .skip(trialsBefore)
                .forEach(trial -> trackRecord.note(trial, last.claims(space.encode(trial.point()))));
    }

    private Optional<Consultation> consult(List<Trial> trials) {
        List<String> peers = roster().stream()
                .filter(peer -> trackRecord.trusts(peer) && !absences.resting(peer))
                .toList();
        if (peers.isEmpty()) {
            return Optional.empty();
        }
        Veil veil =
                new Veil(space, resolution, trials.stream().map(Trial::point).toList());
        return own.of(trials).map(model -> new Consultation(peers, this::relay, veil, model.surrogate()));
    }

    private List<String> roster() {
        List<String> peers = link.join().map(Roster::peers).orElse(List.of());
        if (!peers.equals(listed)) {
            listed = peers;
            LOG.info("peers: {}", peers.isEmpty() ? "none" : String.join(", ", peers));
        }
        return peers;
    }

    private Map<String, List<Gaussian>> relay(List<String> peers, List<double[]> points) {
        Map<String, List<Gaussian>> predictions = new HashMap<>();
        link.ask(peers, points).ifPresent(answers -> {
            for (String peer : peers) {
                Answer answer = answers.of(peer);
                absences.note(peer, answer.status());
                if (answer.status() == Answer.Status.OK) {
                    predictions.put(peer, answer.predictions());
                }
            }
        });
        return predictions;
    }
}
