package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.Configuration;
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
    private final Configuration study;
    private final OwnModel own;
    private final double resolution;
    private final double weightLimit;
    private final Absences absences;
    private final TrackRecord trackRecord = new TrackRecord();
    private Optional<Consultation> current = Optional.empty();
    private int trialsBefore;
    private List<String> listed = List.of();

    Peers(Link link, Configuration study, OwnModel own, AgentBuilder settings) {
        this.link = link;
        this.study = study;
        this.own = own;
        resolution = settings.resolution;
        weightLimit = settings.peerWeight;
        absences = new Absences(settings.timeout, System::nanoTime);
    }

    /** Returns the peers for a new suggestion from the given trials or, after a loss, for the same one again. */
    synchronized List<Member> members(List<Trial> trials) {
        if (current.filter(Consultation::interrupted).isEmpty()) {
            Yardstick yardstick = Yardstick.of(trials);
            current.ifPresent(last -> noteClaims(last, trials));
            trackRecord.review(trials, yardstick);
            trialsBefore = trials.size();
            current = consult(trials, yardstick);
        }
        return current.map(Consultation::members).orElse(List.of()).stream()
                .map(peer -> peer.withWeightLimit(weightLimit))
                .toList();
    }

    private void noteClaims(Consultation last, List<Trial> trials) {
        trials.stream()
                .skip(trialsBefore)
                .forEach(trial ->
                        trackRecord.note(trial, last.claims(study.space().encode(trial.point()))));
    }

    private Optional<Consultation> consult(List<Trial> trials, Yardstick yardstick) {
        List<String> peers = roster().stream()
                .filter(peer -> trackRecord.trusts(peer) && !absences.resting(peer))
                .toList();
        if (peers.isEmpty()) {
            return Optional.empty();
        }
        Veil veil = new Veil(
                study.space(), resolution, trials.stream().map(Trial::point).toList());
        Consultation.Relay relay = (asked, points) -> ask(asked, points, yardstick);
        Outlook outlook = Outlook.of(trials, study);
        return own.of(trials).map(model -> new Consultation(peers, relay, veil, model.surrogate(), outlook));
    }

    private List<String> roster() {
        List<String> peers = link.join().map(Roster::peers).orElse(List.of());
        if (!peers.equals(listed)) {
            listed = peers;
            LOG.info("peers: {}", peers.isEmpty() ? "none" : String.join(", ", peers));
        }
        return peers;
    }

    private Map<String, List<Gaussian>> ask(List<String> peers, List<double[]> points, Yardstick yardstick) {
        Map<String, List<Gaussian>> predictions = new HashMap<>();
        link.ask(peers, points).ifPresent(answers -> {
            for (String peer : peers) {
                Answer answer = answers.of(peer);
                absences.note(peer, answer.status());
                if (answer.status() == Answer.Status.OK) {
                    predictions.put(
                            peer,
                            answer.predictions().stream().map(yardstick::tame).toList());
                }
            }
        });
        return predictions;
    }
}
