package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.federation.protocol.Answer;
import io.github.w2bgp.federation.protocol.Roster;
import io.github.w2bgp.log.Loggers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;

/** Selects the peers for each suggestion: those that are present, not banned and not backed off from. Thread-safe. */
final class PeerSelector {
    private static final Logger LOG = Loggers.of(PeerSelector.class);

    private final RetryingClient client;
    private final Configuration study;
    private final LocalModel own;
    private final double resolution;
    private final double weightLimit;
    private final PeerBackoff backoff;
    private final PeerReputation reputation = new PeerReputation();
    private Optional<PeerSurrogates> current = Optional.empty();
    private int trialsBefore;
    private List<String> listed = List.of();

    PeerSelector(RetryingClient client, Configuration study, LocalModel own, AgentBuilder settings) {
        this.client = client;
        this.study = study;
        this.own = own;
        resolution = settings.resolution;
        weightLimit = settings.peerWeight;
        backoff = new PeerBackoff(settings.timeout, System::nanoTime);
    }

    /** Returns the peers for a new suggestion from the given trials or, after a loss, for the same one again. */
    synchronized List<Member> members(List<Trial> trials) {
        if (current.filter(PeerSurrogates::interrupted).isEmpty()) {
            ResultScale scale = ResultScale.of(trials);
            current.ifPresent(last -> noteClaims(last, trials));
            reputation.review(trials, scale);
            trialsBefore = trials.size();
            current = consult(trials, scale);
        }
        return current.map(PeerSurrogates::members).orElse(List.of()).stream()
                .map(peer -> peer.withWeightLimit(weightLimit))
                .toList();
    }

    private void noteClaims(PeerSurrogates last, List<Trial> trials) {
        trials.stream()
                .skip(trialsBefore)
                .forEach(trial ->
                        reputation.note(trial, last.claims(study.space().encode(trial.point()))));
    }

    private Optional<PeerSurrogates> consult(List<Trial> trials, ResultScale scale) {
        List<String> peers = roster().stream()
                .filter(peer -> reputation.trusts(peer) && !backoff.resting(peer))
                .toList();
        if (peers.isEmpty()) {
            return Optional.empty();
        }
        QueryQuantizer quantizer = new QueryQuantizer(
                study.space(), resolution, trials.stream().map(Trial::point).toList());
        PeerSurrogates.Relay relay = (asked, points) -> ask(asked, points, scale);
        PendingDiscount discount = PendingDiscount.of(trials, study);
        return own.of(trials).map(model -> new PeerSurrogates(peers, relay, quantizer, model.surrogate(), discount));
    }

    private List<String> roster() {
        List<String> peers = client.join().map(Roster::peers).orElse(List.of());
        if (!peers.equals(listed)) {
            listed = peers;
            LOG.info("peers: {}", peers.isEmpty() ? "none" : String.join(", ", peers));
        }
        return peers;
    }

    private Map<String, List<Gaussian>> ask(List<String> peers, List<double[]> points, ResultScale scale) {
        Map<String, List<Gaussian>> predictions = new HashMap<>();
        client.ask(peers, points).ifPresent(answers -> {
            for (String peer : peers) {
                Answer answer = answers.of(peer);
                backoff.note(peer, answer.status());
                if (answer.status() == Answer.Status.OK) {
                    predictions.put(
                            peer,
                            answer.predictions().stream().map(scale::clamp).toList());
                }
            }
        });
        return predictions;
    }
}
