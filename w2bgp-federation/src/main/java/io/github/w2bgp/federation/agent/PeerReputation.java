package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.log.Loggers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;

/**
 * Bans a peer for exponentially longer each time that a result refutes its prediction. A limit to the weight does not stop
 * a liar, as any weight times a wild enough mean decides a search. A peer that is refuted for the n-th time sits out 2ⁿ
 * trials, so N trials give it about log₂ N chances to mislead. Not thread-safe.
 */
final class PeerReputation {
    private static final Logger LOG = Loggers.of(PeerReputation.class);
    private static final int MOST_DOUBLINGS = 20;

    private record Ban(int count, long lastTrial) {}

    private final Map<Long, Map<String, Gaussian>> claims = new HashMap<>();
    private final Map<String, Ban> bans = new HashMap<>();
    private int trials;

    /** Notes what each peer predicted for a trial, until it has ended. */
    void note(Trial trial, Map<String, Gaussian> predictions) {
        claims.put(trial.id(), predictions);
    }

    /** Checks the claims about the trials that have ended. */
    void review(List<Trial> all, ResultScale scale) {
        trials = all.size();
        for (Trial trial : all) {
            if (trial.state() != Trial.State.PENDING && claims.containsKey(trial.id())) {
                claims.remove(trial.id()).forEach((peer, prediction) -> check(peer, prediction, trial, scale));
            }
        }
    }

    boolean trusts(String peer) {
        Ban ban = bans.get(peer);
        return ban == null || trials >= ban.lastTrial();
    }

    private void check(String peer, Gaussian prediction, Trial trial, ResultScale scale) {
        if (trial.value().stream().anyMatch(result -> scale.refutes(result, prediction))) {
            int count = Math.min(
                    MOST_DOUBLINGS, bans.getOrDefault(peer, new Ban(0, 0)).count() + 1);
            long length = 1L << count;
            bans.put(peer, new Ban(count, trials + length));
            LOG.info("{} was confidently wrong about trial {}; leaving it out for {} trials", peer, trial.id(), length);
        }
    }
}
