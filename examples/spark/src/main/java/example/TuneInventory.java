package example;

import io.github.w2bgp.core.run.RunResult;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.spark.SparkEvaluator;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.Worker;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.spark.api.java.JavaSparkContext;

/** Tunes a warehouse's ordering rule, with the simulations on Spark. The argument is the study file. */
public final class TuneInventory {
    private TuneInventory() {}

    public static void main(String[] args) throws InterruptedException {
        try (JavaSparkContext spark = new JavaSparkContext();
                Study study = Study.open(Path.of(args[0]));
                Worker worker = study.worker()) {
            RunResult result = Runner.of(worker)
                    .asynchronous(true)
                    .timeout(Duration.ofMinutes(10))
                    .run(SparkEvaluator.of(spark, Warehouse::dailyCost));
            System.out.println(result.stop());
            study.best().ifPresent(System.out::println);
        }
    }
}
