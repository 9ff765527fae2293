package io.github.w2bgp.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster manager that starts Spark's executors as child JVMs. Spark's own {@code local-cluster} needs an installation,
 * and serves web pages that cannot be turned off.
 */
public final class LoopbackCluster implements ExternalClusterManager {
    // spark-submit accepts only the masters that it knows, and whatever starts with "local".
    private static final String MASTER = "local-jvms";

    /** Returns the settings for a driver that waits until all its executors are there. */
    static SparkConf settings(int executors, int cores, Path directory) {
        return new SparkConf(false)
                .setMaster(MASTER)
                .setAppName("test")
                .set("spark.executor.instances", Integer.toString(executors))
                .set("spark.executor.cores", Integer.toString(cores))
                .set("spark.local.dir", directory.toString())
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s");
    }

    /** Returns the command for a JVM that starts quickly. */
    static List<String> java(String classPath, String mainClass) {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx600m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                classPath,
                mainClass));
    }

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String master) {
        return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext context, String master, TaskScheduler scheduler) {
        return new Backend(context, (TaskSchedulerImpl) scheduler);
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }

    private static final class Backend extends CoarseGrainedSchedulerBackend {
        private final SparkConf settings;
        private final List<Process> executors = new ArrayList<>();

        Backend(SparkContext context, TaskSchedulerImpl scheduler) {
            super(scheduler, context.env().rpcEnv());
            settings = context.getConf();
        }

        @Override
        public void start() {
            super.start();
            for (int id = 0; id < settings.getInt("spark.executor.instances", 1); id++) {
                executors.add(launch(Integer.toString(id)));
            }
        }

        @Override
        public boolean sufficientResourcesRegistered() {
            return totalRegisteredExecutors().get() >= executors.size();
        }

        @Override
        public void stop() {
            super.stop();
            executors.forEach(executor -> executor.destroyForcibly().onExit().join());
        }

        private Process launch(String id) {
            List<String> command = java(
                    System.getProperty("java.class.path"), "org.apache.spark.executor.CoarseGrainedExecutorBackend");
            command.addAll(List.of(
                    "--driver-url",
                    "spark://CoarseGrainedScheduler@"
                            + driverEndpoint().address().hostPort(),
                    "--executor-id",
                    id,
                    "--hostname",
                    "127.0.0.1",
                    "--cores",
                    settings.get("spark.executor.cores"),
                    "--app-id",
                    applicationId()));
            try {
                Path directory = Files.createDirectories(Path.of(settings.get("spark.local.dir"), "executor-" + id));
                return new ProcessBuilder(command)
                        .directory(directory.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(directory.resolve("log").toFile())
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
