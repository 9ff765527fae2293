package io.github.w2bgp.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * The name under which a worker holds leases: its machine, its process and a random part. From it, a worker on the same
 * machine can tell that another has died without waiting for the lease to expire.
 */
final class WorkerName {
    private static final Optional<String> MACHINE = machine();

    private WorkerName() {}

    static String create() {
        return MACHINE.orElse("unknown") + " " + ProcessHandle.current().pid() + " " + UUID.randomUUID();
    }

    static boolean isKnownDead(String name) {
        String[] parts = name.split(" ", -1);
        return MACHINE.equals(Optional.of(parts[0]))
                && ProcessHandle.of(Long.parseLong(parts[1])).isEmpty();
    }

    /** Process ids compare only within one boot and one container; host names are not that exact. */
    private static Optional<String> machine() {
        try {
            String boot =
                    Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
            return Optional.of(boot + "/" + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")) + "/"
                    + Files.getAttribute(Path.of("/proc/self"), "unix:uid"));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
