package io.github.w2bgp.cli.federation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.cli.Main;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/federation.md. */
@Timeout(300)
class FederationPageTest {
    @TempDir
    Path folder;

    private static String blocks(String language) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("w2bgp.root"), "docs", "federation.md"));
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return Integer.toString(socket.getLocalPort());
        }
    }

    @Test
    void theCommandsWorkInOrder() throws Exception {
        Files.writeString(folder.resolve("study.yaml"), blocks("yaml"));
        Path launch = Files.writeString(
                folder.resolve("w2bgp"),
                "#!/bin/sh\nexec '" + String.join("' '", Launcher.JAVA) + "' " + Main.class.getName() + " \"$@\"\n");
        assertThat(launch.toFile().setExecutable(true)).isTrue();
        String tlsPort = freePort();
        // A person would see a coordinator come up before starting an agent.
        String script = "set -e; trap 'kill $(jobs -p)' EXIT\n"
                + blocks("sh")
                        .replaceAll(
                                "(w2bgp coordinator .*:(875\\d) .*) &",
                                "$1 > url$2 & until [ -s url$2 ]; do sleep 0.1; done")
                        .replace("8750", freePort())
                        .replace("8751", tlsPort)
                        .replace("0.0.0.0", "127.0.0.1")
                        .replace("hub.example.org", "hub.test");
        // Only the proxy knows where the coordinator of that name is.
        try (Launcher launcher = new Launcher(folder);
                Wiretap proxy = new Wiretap(Integer.parseInt(tlsPort), true)) {
            String path = folder + ":" + Launcher.JDK + ":" + System.getenv("PATH");
            String log = launcher.start(
                            List.of("bash", "-c", script),
                            Map.of(
                                    "PATH",
                                    path,
                                    "https_proxy",
                                    proxy.url().replace("//", "//u:p@"),
                                    "no_proxy",
                                    "other.test"))
                    .exits(0);
            assertThat(log).containsPattern("joined https://hub.test:\\d+ through the proxy \\S+ as south");
            assertThat(proxy.recording())
                    .contains("CONNECT hub.test:", "Proxy-Authorization: Basic dTpw")
                    .doesNotContain("Bearer");
            // The agent, and then the ask.
            assertThat(log).containsPattern("(?s)(joined http://127.0.0.1:\\d+ as south.*){2}");
        }
    }

    @Test
    void theProgramRuns() throws Exception {
        String program = """
                import io.github.w2bgp.api.space.*;
                import io.github.w2bgp.core.*;
                import io.github.w2bgp.federation.agent.*;
                import io.github.w2bgp.federation.coordinator.*;
                import java.util.Map;
                class Example { static String token = "long-enough-for-an-example"; public static void main(String[] args) { %s } }
                """.formatted(blocks("java"));
        List<String> command = new ArrayList<>(Launcher.JAVA);
        command.add(Files.writeString(folder.resolve("Example.java"), program).toString());
        try (Launcher launcher = new Launcher(folder)) {
            assertThat(launcher.start(command, Map.of()).exits(0)).containsPattern("trial \\d+: ");
        }
    }
}
