package io.github.w2bgp.benchmarks.service;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.github.w2bgp.benchmarks.federation.Jvm;
import io.github.w2bgp.cli.Main;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Has 64 clients ask and tell on 20 studies while the server is killed with SIGKILL and started again. Then it compares
 * the stores with what was acknowledged, and fails if a trial is lost, changed or doubled.
 */
public final class Kills {
    private static final int CLIENTS = 64;
    private static final int STUDIES = 20;

    private final Path folder;
    private final Semaphore acknowledged = new Semaphore(0);
    private volatile CompletableFuture<URI> address = new CompletableFuture<>();
    private volatile boolean stopping;

    private Kills(Path folder) {
        this.folder = folder;
    }

    /** Takes the number of kills; by default 10. */
    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        Jvm.quiet();
        Path folder = Files.createTempDirectory("kills");
        try {
            new Kills(folder).run(args.length > 0 ? Integer.parseInt(args[0]) : 10);
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private void run(int kills) throws IOException, InterruptedException, ExecutionException {
        for (int study = 0; study < STUDIES; study++) {
            StudyClient.createStudy(folder, "s" + study);
        }
        StudyClient client = new StudyClient(() -> address.join());
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });
        List<Future<List<Trial>>> told = IntStream.range(0, CLIENTS)
                .mapToObj(i -> threads.submit(() -> work(client, "s" + i % STUDIES)))
                .toList();
        Random random = new Random(1);
        List<List<Trial>> expected = new ArrayList<>();
        for (int life = 0; life <= kills; life++) {
            try (Jvm server =
                    new Jvm(Main.class, "serve", folder.toString(), "--listen", "127.0.0.1:0", "--until-input-ends")) {
                stopping = life == kills;
                acknowledged.drainPermits();
                address.complete(URI.create(server.read()));
                if (stopping) {
                    for (Future<List<Trial>> trials : told) {
                        expected.add(trials.get());
                    }
                } else if (!acknowledged.tryAcquire(50 + random.nextInt(200), 5, TimeUnit.MINUTES)) {
                    throw new IllegalStateException("the server acknowledges nothing");
                }
                address = new CompletableFuture<>();
                server.kill();
            }
        }
        compare(expected, kills, client.repeats());
    }

    private List<Trial> work(StudyClient client, String study) throws InterruptedException {
        List<Trial> told = new ArrayList<>();
        while (!stopping) {
            Trial asked = client.ask(study);
            acknowledged.release();
            told.add(client.tell(study, asked));
            acknowledged.release();
        }
        return told;
    }

    private void compare(List<List<Trial>> byClient, int kills, long repeats) {
        long results = 0;
        long lost = 0;
        long extra = 0;
        for (int s = 0; s < STUDIES; s++) {
            try (Study study = Study.open(folder.resolve("s" + s + ".yaml"))) {
                List<Trial> stored = new ArrayList<>(study.trials());
                for (int client = s; client < CLIENTS; client += STUDIES) {
                    for (Trial trial : byClient.get(client)) {
                        results++;
                        lost += stored.removeIf(other -> agree(trial, other)) ? 0 : 1;
                    }
                }
                extra += stored.size();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d clients, %d studies, %d kills: %d results acknowledged, %d requests repeated, %d lost, %d doubled%n",
                CLIENTS,
                STUDIES,
                kills,
                results,
                repeats,
                lost,
                extra);
        if (lost + extra > 0) {
            throw new IllegalStateException("the stores differ from what was acknowledged");
        }
    }

    private static boolean agree(Trial told, Trial stored) {
        return told.id() == stored.id()
                && told.point().equals(stored.point())
                && told.value().equals(stored.value());
    }
}
