package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.study.definition.Definition;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A process that works on a study, and prints each result once the study has acknowledged it. */
public final class Contender {
    static final Definition PLANE =
            Definition.of(SearchSpace.builder().real("x", 0, 1).real("y", 0, 1).build(), Goal.MINIMIZE);

    private Contender() {}

    static double bowl(Trial trial) {
        return Math.pow(trial.real("x") - 0.3, 2) + Math.pow(trial.real("y") - 0.6, 2);
    }

    /** Prepares a process that will {@code ask}, {@code tell} after asking, {@code hang} in a trial, or {@code add}. */
    static ProcessBuilder process(String action, String store, String name) {
        String classPath =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dguice_bytecode_gen_option=DISABLED",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath,
                        Contender.class.getName(),
                        action,
                        store,
                        name)
                .redirectErrorStream(true);
    }

    /** Returns the trials that a process has acknowledged, once it has ended well. */
    static List<Long> acknowledged(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return ids(output.lines()).toList();
    }

    static Stream<Long> ids(Stream<String> lines) {
        return lines.filter(line -> line.matches("\\d+")).map(Long::valueOf);
    }

    public static void main(String[] args) throws InterruptedException {
        try (Study study = Study.builder(PLANE, args[1]).name(args[2]).open()) {
            switch (args[0]) {
                case "ask" -> System.out.println(study.ask().id());
                case "tell" -> {
                    Trial trial = study.ask();
                    System.out.println(study.tell(trial, bowl(trial)).id());
                }
                case "hang" ->
                    Runner.of(study.worker()).budget(1).run(trial -> {
                        System.out.println(trial.id());
                        Thread.sleep(200_000);
                        return 0;
                    });
                default -> {
                    for (int i = 1; i <= 100_000; i++) {
                        System.out.println(
                                study.add(Point.of(Map.of("x", 0, "y", 0)), i).id());
                    }
                }
            }
        }
    }
}
