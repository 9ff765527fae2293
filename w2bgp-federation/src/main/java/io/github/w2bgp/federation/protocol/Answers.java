package io.github.w2bgp.federation.protocol;

import java.util.LinkedHashMap;
import java.util.Map;

/** What came of an {@link AskRequest}: an answer for each peer, by name. */
public record Answers(Map<String, Answer> byPeer) implements Message {
    /** Reads the answers to a question of so many points. One that is invalid does not spoil the others. */
    public static Answers read(Fields fields, int points) {
        Map<String, Answer> byPeer = new LinkedHashMap<>();
        for (Fields answer : fields.objects("answers", Limits.AGENTS)) {
            String peer = answer.name("agent");
            try {
                byPeer.put(peer, Answer.read(answer, points));
            } catch (FaultException e) {
                byPeer.put(peer, Answer.none(Answer.Status.INVALID));
            }
        }
        return new Answers(byPeer);
    }

    /** Returns one peer's answer. */
    public Answer of(String peer) {
        return byPeer.getOrDefault(peer, Answer.none(Answer.Status.ABSENT));
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of(
                "answers",
                byPeer.entrySet().stream()
                        .map(answer -> answer.getValue().fields("agent", answer.getKey()))
                        .toList());
    }
}
