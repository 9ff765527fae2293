package io.github.w2bgp.cli.federation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the command line in processes of its own, in one folder, and ends those that are left. */
final class Launcher implements AutoCloseable {
    /** A process, and the file that has both its output and its log. */
    record Running(Process process, Path file) {
        String text() {
            try {
                return Files.readString(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Waits until the process has printed the text, so many times. */
        Running awaits(String wanted, int times) throws InterruptedException {
            while (process.isAlive() && text().split(wanted, -1).length <= times) {
                Thread.sleep(50);
            }
            assertThat(text()).contains(wanted);
            return this;
        }

        /** Waits for the process to end with the code, and returns what it printed. */
        String exits(int code) throws InterruptedException {
            assertThat(process.waitFor()).as(this::text).isEqualTo(code);
            return text();
        }

        void kill() throws InterruptedException {
            process.destroyForcibly().waitFor();
        }
    }

    static final Path JDK = Path.of(System.getProperty("java.home"), "bin");
    static final String CLASS_PATH = Stream.of("jdk.module.path", "java.class.path")
            .map(System::getProperty)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(File.pathSeparator));
    static final List<String> JAVA =
            List.of(JDK.resolve("java").toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", CLASS_PATH);

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    Launcher(Path folder) {
        this.folder = folder;
    }

    Running w2bgp(String token, String arguments) throws IOException {
        List<String> command = new ArrayList<>(JAVA);
        command.add(Main.class.getName());
        command.addAll(List.of(arguments.split(" ")));
        return start(command, Map.of("W2BGP_TOKEN", token));
    }

    Running start(List<String> command, Map<String, String> environment) throws IOException {
        Path file = folder.resolve("process-" + processes.size() + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        processes.add(process);
        return new Running(process, file);
    }

    @Override
    public void close() {
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
