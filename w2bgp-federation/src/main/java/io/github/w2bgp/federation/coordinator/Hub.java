package io.github.w2bgp.federation.coordinator;

import io.github.w2bgp.federation.protocol.Answer;
import io.github.w2bgp.federation.protocol.Answers;
import io.github.w2bgp.federation.protocol.Endpoint;
import io.github.w2bgp.federation.protocol.Fault;
import io.github.w2bgp.federation.protocol.FaultException;
import io.github.w2bgp.federation.protocol.Fields;
import io.github.w2bgp.federation.protocol.Inquiry;
import io.github.w2bgp.federation.protocol.Join;
import io.github.w2bgp.federation.protocol.Message;
import io.github.w2bgp.federation.protocol.Question;
import io.github.w2bgp.federation.protocol.Reply;
import io.github.w2bgp.federation.protocol.Roster;
import io.github.w2bgp.federation.protocol.Terms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the coordinator does for each request, apart from HTTP. It stores nothing that a restart could lose. */
final class Hub {
    private static final Logger LOG = LoggerFactory.getLogger(Hub.class);

    private final Map<String, Seat> seats = new TreeMap<>();
    private volatile @Nullable Terms terms;

    Hub(Set<String> names) {
        names.forEach(name -> seats.put(name, new Seat(name)));
    }

    /** Counts a request against the agent's rate, and returns its seat. */
    Seat admit(String name) {
        Seat seat = Objects.requireNonNull(seats.get(name));
        if (!seat.requests().admit()) {
            throw new FaultException(Fault.TOO_MANY, "allowed: " + Seat.REQUESTS_A_SECOND + " requests a second");
        }
        return seat;
    }

    CompletableFuture<Message> serve(Seat seat, Endpoint endpoint, Fields body) {
        return switch (endpoint) {
            case JOIN -> CompletableFuture.completedFuture(join(seat, Join.read(body)));
            case ASK -> ask(seat, Inquiry.read(body, dimension(seat)));
            case POLL -> poll(seat);
            case ANSWER -> CompletableFuture.completedFuture(answer(seat, body));
            case LEAVE -> CompletableFuture.completedFuture(leave(seat));
        };
    }

    private synchronized Message join(Seat seat, Join join) {
        Terms agreed = Objects.requireNonNullElse(terms, join.terms());
        terms = agreed;
        List<String> differences = join.terms().differences(agreed);
        if (!differences.isEmpty()) {
            throw new FaultException(Fault.MISMATCH, String.join("; ", differences));
        }
        if (join.answering() && !seat.present()) {
            LOG.info("{} joined", seat.name());
        }
        seat.join(join.answering());
        return new Roster(
                seat.name(),
                seats.values().stream()
                        .filter(peer -> peer.present() && !peer.equals(seat))
                        .map(Seat::name)
                        .toList());
    }

    private int dimension(Seat seat) {
        Terms agreed = terms;
        if (agreed == null || !seat.joined()) {
            throw new FaultException(Fault.NOT_JOINED, "join before asking");
        }
        return agreed.dimension();
    }

    private CompletableFuture<Message> ask(Seat seat, Inquiry inquiry) {
        if (!seat.inquiries().tryAcquire()) {
            throw new FaultException(Fault.TOO_MANY, "allowed: " + Seat.OPEN_INQUIRIES + " open asks");
        }
        Question question = new Question(UUID.randomUUID().toString(), seat.name(), inquiry.points());
        Map<String, CompletableFuture<Answer>> coming = new LinkedHashMap<>();
        for (String name : inquiry.peers()) {
            Seat peer = seats.get(name);
            if (peer != null && peer.present()) {
                // The reply and the next poll.
                peer.requests().refund(2);
                coming.put(name, peer.mailbox().ask(question, inquiry.timeout()));
            } else {
                coming.put(name, CompletableFuture.completedFuture(Answer.none(Answer.Status.ABSENT)));
            }
        }
        return CompletableFuture.allOf(coming.values().toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> {
                    seat.inquiries().release();
                    Map<String, Answer> answers = new LinkedHashMap<>();
                    coming.forEach((name, answer) -> answers.put(name, answer.join()));
                    return new Answers(answers);
                });
    }

    private static CompletableFuture<Message> poll(Seat seat) {
        if (!seat.answering()) {
            throw new FaultException(Fault.NOT_JOINED, "join as answering before polling");
        }
        seat.heard();
        return seat.mailbox().poll();
    }

    /** An answer that comes too late finds no letter, which is nobody's fault. */
    private static Message answer(Seat seat, Fields reply) {
        seat.mailbox().find(Reply.readId(reply)).ifPresent(letter -> {
            try {
                letter.answer()
                        .complete(Answer.read(reply, letter.question().points().size()));
            } catch (FaultException e) {
                letter.answer().complete(Answer.none(Answer.Status.INVALID));
                throw e;
            }
        });
        return Message.NOTHING;
    }

    private static Message leave(Seat seat) {
        LOG.info("{} left", seat.name());
        seat.leave();
        return Message.NOTHING;
    }
}
