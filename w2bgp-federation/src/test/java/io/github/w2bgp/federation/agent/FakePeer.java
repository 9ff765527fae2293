package io.github.w2bgp.federation.agent;

import io.github.w2bgp.federation.Wire;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** A peer in one dimension that answers as a test tells it to, until its coordinator stops. */
final class FakePeer {
    /** Returns the fields of the reply to a question, by its number from 0, or null to stay silent. */
    interface Script {
        String reply(int question, double[] points);
    }

    private static final Pattern COORDINATE = Pattern.compile("\\[([^\\[\\]]+)]");

    final List<double[]> questions = new CopyOnWriteArrayList<>();

    FakePeer(Wire wire, Script script) {
        wire.post("/v1/join", Wire.JOIN);
        Thread thread = new Thread(() -> serve(wire, script));
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, coordinatorStopped) -> {});
        thread.start();
    }

    static String predicting(double[] points, DoubleUnaryOperator mean, double deviation) {
        return "\"mean\": " + Arrays.toString(Arrays.stream(points).map(mean).toArray()) + ", \"deviation\": "
                + Collections.nCopies(points.length, deviation);
    }

    private void serve(Wire wire, Script script) {
        for (var poll = wire.post("/v1/poll", "{}"); poll.statusCode() == 200; poll = wire.post("/v1/poll", "{}")) {
            double[] points = COORDINATE
                    .matcher(poll.body())
                    .results()
                    .mapToDouble(match -> Double.parseDouble(match.group(1)))
                    .toArray();
            if (points.length > 0) {
                questions.add(points);
                String id = poll.body().replaceFirst(".*(\"id\":\"[^\"]+\").*", "$1");
                Optional.ofNullable(script.reply(questions.size() - 1, points))
                        .ifPresent(
                                fields -> wire.post("/v1/answer", "{" + id + ", \"status\": \"ok\", " + fields + "}"));
            }
        }
    }
}
