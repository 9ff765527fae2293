package io.github.w2bgp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Evaluator;
import io.github.w2bgp.core.run.Runner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints Spark's figures in docs/benchmark.md. Its name keeps it out of the test suite; run it with {@code -Dtest=Overhead}. */
class Overhead {
    private static final int JOBS = 1000;
    private static final SearchSpace SPACE = SearchSpace.builder()
            .real("a", 0, 1)
            .real("b", 0, 1)
            .real("c", 0, 1)
            .real("d", 0, 1)
            .real("e", 0, 1)
            .real("f", 0, 1)
            .build();

    @Test
    void measure(@TempDir Path directory) throws Exception {
        try (JavaSparkContext spark = new JavaSparkContext(LoopbackCluster.settings(2, 8, directory))) {
            Evaluator evaluator = SparkEvaluator.of(spark, Overhead::bowl);
            Trial trial = Optimizer.minimize(SPACE).build().ask();
            report("warm-up", JOBS, () -> jobs(evaluator, trial, 16));
            for (int inFlight : new int[] {1, 16, 1000}) {
                report("jobs alone, " + inFlight + " in flight", JOBS, () -> jobs(evaluator, trial, inFlight));
            }
            report(
                    "a run of 300 trials, 16 in flight",
                    300,
                    () -> Runner.of(Optimizer.minimize(SPACE).batch(16).build())
                            .budget(300)
                            .asynchronous(true)
                            .run(evaluator));
        }
    }

    private static double bowl(Trial trial) {
        return trial.point().asMap().keySet().stream()
                .mapToDouble(name -> Math.pow(trial.real(name) - 0.3, 2))
                .sum();
    }

    private static Object jobs(Evaluator evaluator, Trial trial, int inFlight) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(inFlight);
        try {
            for (var job :
                    threads.invokeAll(Collections.<Callable<Double>>nCopies(JOBS, () -> evaluator.evaluate(trial)))) {
                assertThat(job.get()).isEqualTo(bowl(trial));
            }
            return threads;
        } finally {
            threads.shutdown();
        }
    }

    private static void report(String name, int count, Callable<?> work) throws Exception {
        long start = System.nanoTime();
        Duration cpu = driverCpu();
        work.call();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f ms of wall time and %.1f ms of the driver's CPU each%n",
                name,
                (double) (System.nanoTime() - start) / 1e6 / count,
                (double) driverCpu().minus(cpu).toMillis() / count);
    }

    private static Duration driverCpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
