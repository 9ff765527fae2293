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
    private static final int GRACE_MILLIS = 1000;
    private static final int POLL_MILLIS = 10;
    private static final int KILL_ROUNDS = 10;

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
        living.forEach(ProcessHandle::destroy);
        for (int waited = 0;
                !living.isEmpty() && waited < GRACE_MILLIS + KILL_ROUNDS * POLL_MILLIS;
                waited += POLL_MILLIS) {
            if (waited >= GRACE_MILLIS) {
                living.forEach(ProcessHandle::destroyForcibly);
            }
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(POLL_MILLIS));
            living = living(living);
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
        members.removeIf(process -> status(process, 0).equals("Z"));
        return members;
    }

    private boolean isInSession(ProcessHandle process) {
        return status(process, 3).equals(Long.toString(root.pid()));
    }

    /** Returns a field of the status after the program's name: 0 is the state and 3 the session. See proc(5). */
    private static String status(ProcessHandle process, int field) {
        try {
            String line = Files.readString(PROC.resolve(process.pid() + "/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1);
            return field < fields.length ? fields[field] : "";
        } catch (IOException goneOrNotLinux) {
            return "";
        }
    }
}
