package io.github.w2bgp.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Agents and coordinators of the release and of today, each build in a process of its own, on loopback. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MixedFederationTest {
    private static final Map<Build, Process> PARTIES = new EnumMap<>(Build.class);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Tools.compile(Build.AS_RELEASED.resolve("programs"), Build.RELEASE.classPath(), folder);
        for (Build build : Build.values()) {
            PARTIES.put(
                    build,
                    build.java(folder, "Party")
                            .redirectError(folder.resolve(build + ".log").toFile())
                            .start());
        }
    }

    @AfterAll
    static void stop() {
        PARTIES.values().forEach(party -> party.destroyForcibly().onExit().join());
    }

    private static String play(Build build, String role, String url) throws IOException {
        Process party = PARTIES.get(build);
        party.outputWriter(UTF_8).append(role + " " + url + "\n").flush();
        return party.inputReader(UTF_8).readLine();
    }

    @ParameterizedTest
    @CsvSource({"TODAY, RELEASE, TODAY", "TODAY, TODAY, RELEASE", "RELEASE, RELEASE, TODAY", "RELEASE, TODAY, RELEASE"})
    void aNoviceLearnsFromAnExpertOfTheOtherBuild(Build coordinator, Build expert, Build novice) throws IOException {
        String url = play(coordinator, "coordinator", "-");

        assertThat(play(expert, "expert", url)).isEqualTo("25");
        assertThat(Double.parseDouble(play(novice, "novice", url))).isCloseTo(0.63, within(0.05));
    }

    @ParameterizedTest
    @EnumSource
    void bothStateEveryKindOfParameterAlike(Build coordinator) throws IOException {
        String url = play(coordinator, "coordinator", "-");

        assertThat(play(Build.RELEASE, "a", url)).isEqualTo("0");
        assertThat(play(Build.TODAY, "b", url)).isEqualTo("0");
        assertThat(play(Build.TODAY, "novice", url)).contains("refused this agent", "parameter 'x'");
    }
}
