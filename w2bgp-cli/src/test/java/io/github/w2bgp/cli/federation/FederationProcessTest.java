package io.github.w2bgp.cli.federation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.cli.federation.Launcher.Running;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A coordinator and its agents as real processes. */
@Timeout(300)
class FederationProcessTest {
    private static final String STUDY = "{objective: {goal: minimize%s}, parameters: {x: {low: 0, high: 1}}}";

    @TempDir
    Path folder;

    private Launcher launcher;
    private Running coordinator;
    private int port;

    @BeforeEach
    void start() throws Exception {
        Files.writeString(folder.resolve("tokens"), "north hush-north\nsouth hush-south\n");
        Files.writeString(folder.resolve("north.yaml"), STUDY.formatted(", command: [echo, '{x}']"));
        Files.writeString(folder.resolve("south.yaml"), STUDY.formatted(""));
        launcher = new Launcher(folder);
        startCoordinator();
    }

    private void startCoordinator() throws Exception {
        coordinator = launcher.w2bgp("", "coordinator --verbose --tokens tokens --listen 127.0.0.1:" + port)
                .awaits("http://", 1);
        port = Integer.parseInt(
                matches("http://127.0.0.1:(\\d+)", coordinator.text()).get(0));
    }

    @AfterEach
    void stop() {
        launcher.close();
        assertThat(coordinator.text()).doesNotContain("hush");
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    /** Starts an agent that is driven by hand, and gives it results from another process while it runs. */
    private Running south(String url) throws Exception {
        Running south = launcher.w2bgp("hush-south", "agent south.yaml --coordinator " + url)
                .awaits("answering peers", 1);
        try (Study study = Study.open(folder.resolve("south.yaml"))) {
            DoubleStream.of(0.1234567, 0.4567891, 0.8912345).forEach(x -> study.add(Point.of(Map.of("x", x)), x));
        }
        return south;
    }

    private List<String> observations(String file) {
        try (Study study = Study.open(folder.resolve(file))) {
            return study.trials().stream()
                    .map(Trial::point)
                    .map(point -> Double.toString(point.real("x")))
                    .toList();
        }
    }

    @Test
    void theTrafficHoldsOnlyTheProtocolsFields() throws Exception {
        try (Wiretap tap = new Wiretap(port)) {
            south(tap.url());
            String log = launcher.w2bgp(
                            "hush-north", "agent north.yaml --budget 5 --peer-timeout 60s --coordinator " + tap.url())
                    .exits(0);
            assertThat(log).contains("peers: south").doesNotContain("hush", "without it");

            String recording = tap.recording();
            assertThat(matches("\"([^\"]*)\":", recording))
                    .containsExactlyInAnyOrder(("answering goal parameters name low high log constraints agent peers"
                                    + " points timeout id from status mean deviation answers")
                            .split(" "));
            assertThat(matches("\r\n([\\w-]+): ", recording))
                    .isSubsetOf("Authorization", "Content-Length", "Content-Type", "Date", "Host", "User-Agent");
            assertThat(observations("north.yaml")).hasSize(5);
            assertThat(matches("\\[([\\d.E-]+)]", recording))
                    .hasSizeGreaterThan(100)
                    .doesNotContainAnyElementsOf(observations("north.yaml"))
                    .doesNotContainAnyElementsOf(observations("south.yaml"));
        }
    }

    @Test
    void aRunOutlivesAKilledCoordinatorAndAKilledPeer() throws Exception {
        String url = "http://127.0.0.1:" + port;
        Running south = south(url);
        // North's experiments take as long as this file is there.
        Path busy = folder.resolve("busy");
        Files.writeString(
                folder.resolve("north.yaml"),
                STUDY.formatted(", command: [sh, -c, 'while [ -e busy ]; do sleep 0.1; done; echo $0', '{x}']"));
        Files.createFile(busy);
        Running north =
                launcher.w2bgp("hush-north", "agent north.yaml --budget 4 --peer-timeout 3s --coordinator " + url);
        coordinator.awaits("north joined", 1).kill();

        north.awaits("working alone", 1);
        startCoordinator();
        coordinator.awaits("north joined", 1).awaits("south joined", 1);
        south.kill();
        Files.delete(busy);

        assertThat(north.exits(0)).contains("reached the coordinator", "south did not answer in time");
        assertThat(observations("north.yaml")).hasSize(4);
    }

    @Test
    void aWrongTokenIsAnErrorBeforeAnyTrial() throws Exception {
        String log = launcher.w2bgp("hush-west", "agent north.yaml --budget 3 --coordinator http://127.0.0.1:" + port)
                .exits(2);
        assertThat(log).contains("the token is missing or unknown").doesNotContain("hush", "\tat ");
        assertThat(observations("north.yaml")).isEmpty();
    }
}
