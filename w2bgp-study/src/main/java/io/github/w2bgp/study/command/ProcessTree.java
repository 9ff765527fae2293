package io.github.w2bgp.study.command;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A process and all that it starts. On Linux it leads a session of its own, by which even the processes whose parents
 * have gone can be found.
 */
final class ProcessTree {
    private static final Path PROC = Path.of("/proc");
    private static final Optional<Path> SETSID =
            Files.exists(PROC.resolve("self/stat")) ? Programs.onPath("setsid", Path.of("/")) : Optional.empty();
    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final Duration DYING = Duration.ofMillis(100);
    private static final Duration POLL = Duration.ofMillis(10);
    private static final int KILL_ROUNDS = 3;

    private final Process root;

    ProcessTree(ProcessBuilder builder) throws IOException {
        List<String> command = new ArrayList<>(builder.command());
        SETSID.ifPresent(setsid -> command.add(0, setsid.toString()));
        root = builder.command(command).start();
    }

    Process root() {
        return root;
    }

    /** Asks every process to end, and after a second kills those that have not. */
    synchronized void end() {
        Set<ProcessHandle> living = living(Set.of());
        if (living.isEmpty()) {
            return;
        }
        living.forEach(ProcessHandle::destroy);
        await(living, GRACE);
        // A process may start another in its last moment.
        for (int round = 0; round < KILL_ROUNDS; round++) {
            living = living(living);
            living.forEach(ProcessHandle::destroyForcibly);
            await(living, DYING);
        }
    }

    private static void await(Set<ProcessHandle> processes, Duration longest) {
        long start = System.nanoTime();
        while (processes.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() - start < longest.toNanos()) {
            Uninterruptibles.sleepUninterruptibly(POLL);
        }
    }

    private Set<ProcessHandle> living(Set<ProcessHandle> known) {
        Set<ProcessHandle> members = new LinkedHashSet<>(List.of(root.toHandle()));
        members.addAll(known);
        if (SETSID.isPresent()) {
            ProcessHandle.allProcesses().filter(this::isInSession).forEach(members::add);
        }
        members.removeIf(process -> !process.isAlive());
        members.addAll(members.stream().flatMap(ProcessHandle::descendants).toList());
        return members;
    }

    /** The session is the fourth field after the program's name; see proc(5). */
    private boolean isInSession(ProcessHandle process) {
        try {
            String line = Files.readString(PROC.resolve(process.pid() + "/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1);
            return fields.length > 3 && fields[3].equals(Long.toString(root.pid()));
        } catch (IOException gone) {
            return false;
        }
    }
}
