package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.MemberLostException;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The peers as remote members of the barycenter, for one suggestion. A search asks each member about the same points, so
 * the first member to be asked fetches for all. Thread-safe.
 */
final class PeerSurrogates {
    /** Puts a question to the named peers, and returns the predictions of those that gave any. */
    @FunctionalInterface
    interface Relay {
        Map<String, List<Gaussian>> ask(List<String> peers, List<double[]> points);
    }

    /** A question, whose points are sorted, and its answers. */
    private record Exchange(List<double[]> question, Map<String, List<Gaussian>> answers) {
        int position(double[] point) {
            return Collections.binarySearch(question, point, Arrays::compare);
        }
    }

    private final List<String> peers;
    private final Relay relay;
    private final QueryQuantizer quantizer;
    private final Surrogate own;
    private final PendingDiscount discount;
    private final List<Exchange> exchanges = new ArrayList<>();
    private final Map<String, List<Gaussian>> predictions = new HashMap<>();
    private double[][] candidates = new double[0][];
    private boolean interrupted;

    /** The agent's own model speaks for the peers at the points that the quantizer withholds. */
    PeerSurrogates(List<String> peers, Relay relay, QueryQuantizer quantizer, Surrogate own, PendingDiscount discount) {
        this.peers = new ArrayList<>(peers);
        this.relay = relay;
        this.quantizer = quantizer;
        this.own = own;
        this.discount = discount;
    }

    /** Returns whether a peer was lost since {@link #members()}, so that the same suggestion is starting again. */
    synchronized boolean interrupted() {
        return interrupted;
    }

    /** Returns the peers that are left. */
    synchronized List<Member> members() {
        interrupted = false;
        return peers.stream().map(peer -> Member.of(peer, surrogate(peer))).toList();
    }

    /** Returns what each peer said about a point of the unit cube, if it was a candidate. */
    synchronized Map<String, Gaussian> claims(double[] candidate) {
        Map<String, Gaussian> claims = new HashMap<>();
        for (Exchange exchange : exchanges) {
            int position = exchange.position(quantizer.quantize(candidate));
            if (position >= 0) {
                exchange.answers().forEach((peer, answer) -> claims.put(peer, answer.get(position)));
            }
        }
        return claims;
    }

    private Surrogate surrogate(String peer) {
        return new Surrogate() {
            @Override
            public List<Gaussian> predict(List<double[]> points) {
                return predictions(peer, points);
            }

            @Override
            public boolean remote() {
                return true;
            }
        };
    }

    private synchronized List<Gaussian> predictions(String peer, List<double[]> points) {
        double[][] wanted = points.toArray(double[][]::new);
        if (predictions.isEmpty() || !Arrays.deepEquals(wanted, candidates)) {
            candidates = wanted;
            fetch(points);
        }
        List<Gaussian> found = predictions.get(peer);
        if (interrupted || found == null) {
            throw new MemberLostException("a peer dropped out of the search; those left are " + peers);
        }
        return found;
    }

    private void fetch(List<double[]> points) {
        predictions.clear();
        List<double[]> quantized = points.stream().map(quantizer::quantize).toList();
        Stream<double[]> pending =
                exchanges.isEmpty() ? discount.pending().stream().map(quantizer::quantize) : Stream.empty();
        List<double[]> question =
                quantizer.question(Stream.concat(quantized.stream(), pending).toList());
        if (question.isEmpty()) {
            peers.forEach(peer -> predictions.put(peer, own.predict(points)));
            return;
        }
        Exchange exchange = new Exchange(question, relay.ask(List.copyOf(peers), question));
        exchanges.add(exchange);
        interrupted |= peers.retainAll(exchange.answers().keySet());
        int[] positions = quantized.stream().mapToInt(exchange::position).toArray();
        exchange.answers()
                .forEach((peer, answer) -> predictions.put(peer, spread(answer, shift(peer), positions, points)));
    }

    private double shift(String peer) {
        return discount.shift(discount.pending().stream()
                .flatMap(point -> Stream.ofNullable(claims(point).get(peer)))
                .toList());
    }

    private List<Gaussian> spread(List<Gaussian> answer, double shift, int[] positions, List<double[]> points) {
        return IntStream.range(0, positions.length)
                .mapToObj(p -> positions[p] < 0
                        ? own.predictAt(points.get(p))
                        : answer.get(positions[p]).affine(1, shift))
                .toList();
    }
}
