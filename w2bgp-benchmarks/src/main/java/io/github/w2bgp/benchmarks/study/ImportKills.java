package io.github.w2bgp.benchmarks.study;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A {@link Soak} that kills {@code import}. A table must then be stored whole or not at all, whole if that was
 * acknowledged, and once after it is imported again.
 *
 * <p>The kills gather around the commit by the up-and-down method: each comes a little sooner if the last came after
 * the commit, and else later. Their clock is the process's CPU time, which does not depend on the machine's load.
 */
public final class ImportKills {
    private static final int ROWS = 100;
    private static final int TABLES_IN_A_STUDY = 3;

    private final Random random = new Random(1);
    private final Soak soak;
    private long millis = 60_000;

    private ImportKills(Soak soak) {
        this.soak = soak;
    }

    /** Takes the number of kills, by default 20, and the store. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Soak soak = new Soak(args, 20)) {
            ImportKills kills = new ImportKills(soak);
            for (int number = 0; soak.wantsKills(); number++) {
                SoakStudy study = soak.study("s" + number, 0);
                for (int table = 0; table < TABLES_IN_A_STUDY && soak.wantsKills(); table++) {
                    kills.soak(study, table * ROWS);
                }
            }
        }
    }

    private void soak(SoakStudy study, int before) throws IOException, InterruptedException {
        Path table = table(before);
        Process process = soak.command("import", study.file().toString(), table.toString())
                .redirectErrorStream(true)
                .start();
        long used = awaitCpuTime(process, millis + random.nextInt(20));
        boolean killed = soak.kill(process);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        boolean acknowledged = output.contains(ROWS + " added");
        if (study.database().isEmpty()) {
            soak.count("left a write half done", study.hasJournal() ? 1 : 0);
        }
        int stored = study.trials().size() - before;
        if ((!killed && !acknowledged) || (stored != 0 && stored != ROWS)) {
            throw new IllegalStateException(stored + " rows are stored after: " + output);
        }
        millis = used + (stored == 0 ? 10 : -50);
        soak.count("before the commit", stored == 0 ? 1 : 0);
        soak.count("tables acknowledged", acknowledged ? 1 : 0);
        try (Study again = study.builder().open()) {
            again.importTable(table);
        }
        List<Trial> trials = study.trials();
        long right = trials.stream()
                .filter(SoakStudy::isRight)
                .map(Trial::point)
                .distinct()
                .count();
        soak.report(before + ROWS - right + (acknowledged ? ROWS - stored : 0), trials.size() - right);
    }

    /** Waits until the process has used so much or has ended, and returns what it has used. */
    private static long awaitCpuTime(Process process, long limit) throws InterruptedException {
        long used = 0;
        // Reading the clock is costly, so it is read seldom while the limit is far off.
        while (used < limit && !process.waitFor(Math.min(200, 10 + (limit - used) / 2), TimeUnit.MILLISECONDS)) {
            used = process.info().totalCpuDuration().map(Duration::toMillis).orElse(used);
        }
        return used;
    }

    private Path table(int firstRow) throws IOException {
        return Files.writeString(
                soak.folder().resolve("table.csv"),
                IntStream.range(firstRow, firstRow + ROWS)
                        .mapToObj(row -> "0.%d1,0.25,0.75,%s,0.%d1,0.25,0.75%n"
                                .formatted(row, row % 2 == 0 ? "false," : "true,0.5", row))
                        .collect(Collectors.joining("", "x,y,z,heated,heat,yield,cost,waste\n", "")));
    }
}
