package io.github.w2bgp.benchmarks.speed;

import io.github.w2bgp.core.Optimizer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;

/**
 * Prints the CPU time of one ask and tell after each given number of random results. The mean is over 40 in a row, so
 * it includes the refits that fall among them; the first, in which everything is fitted, is shown apart.
 */
public final class AskCost {
    private static final int STEPS = 40;

    private AskCost() {}

    /** Takes the numbers of results as arguments. */
    public static void main(String[] args) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        for (String argument : args) {
            int results = Integer.parseInt(argument);
            Workload workload = Workload.of(results);
            double[] millis = new double[STEPS + 1];
            // All passes but the last warm the JIT.
            for (int pass = 0; pass < (results > 1000 ? 2 : 4); pass++) {
                Optimizer optimizer = workload.optimizer(results);
                for (int step = 0; step <= STEPS; step++) {
                    long began = clock.getCurrentThreadCpuTime();
                    workload.askAndTell(optimizer);
                    millis[step] = (clock.getCurrentThreadCpuTime() - began) / 1e6;
                }
            }
            var later = Arrays.stream(millis, 1, millis.length).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "%6d results: mean %.1f ms, slowest %.1f ms, first %.1f ms%n",
                    results,
                    later.getAverage(),
                    later.getMax(),
                    millis[0]);
        }
    }
}
