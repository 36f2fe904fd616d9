package org.msbn.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.msbn.learning.Learner;
import org.msbn.network.Network;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

/** Checks and times both stages on two executor processes. {@code ./dev bench spark} runs it. */
final class ClusterBenchmark {
    private static final int DRAWN_CASES = 20_000;
    private static final int ITERATIONS = 3;

    private ClusterBenchmark() {}

    /** Takes a scratch folder, and the smallest number of rows to time. */
    public static void main(String[] args) {
        Network network = RandomNetworks.of(new Random(1), 20, Zeros.NONE);
        Workload workload = Workload.of(network, DRAWN_CASES, 0.2);
        NetworkModel model = new NetworkModel().setNetwork(network).setTargets("v0");
        NetworkEstimator estimator = new NetworkEstimator()
                .setNetwork(network)
                .setMaxIter(ITERATIONS)
                .setTol(0);
        SparkSession spark = Workload.onLoopback("local-cluster[2,1,2048]")
                .config("spark.executor.memory", "2g")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.cores.max", 2)
                .getOrCreate();
        try {
            Dataset<Row> drawn = workload.dataset(spark);
            Set<String> executors = new TreeSet<>(drawn.javaRDD()
                    .map(row -> SparkEnv.get().executorId() + " (process "
                            + ProcessHandle.current().pid() + ")")
                    .countByValue()
                    .keySet());
            System.out.println("Spark " + spark.version() + ", executors " + String.join(" and ", executors));
            require(executors.size() == 2, "Two executors should have shared the rows.");

            Learner learner = Learner.standard().withMaxIterations(ITERATIONS).withTolerance(0);
            Network expected = learner.learnTables(network, workload.cases()).network();
            report("scores", workload.scoreDifference(spark, "v0", "v1"));
            report("tables", Workload.tableDifference(estimator.fit(drawn).getNetwork(), expected));

            int copies = Math.max(1, Integer.parseInt(args[1]) / DRAWN_CASES);
            Dataset<Row> small = stored(drawn, copies, args[0]);
            Dataset<Row> medium = stored(drawn, 10 * copies, args[0]);
            // Scoring is so quick that on the small table a job's fixed cost would hide that of the rows.
            Dataset<Row> large = Collections.nCopies(10, medium).stream()
                    .reduce(Dataset::union)
                    .orElseThrow();
            time("Scoring", List.of(medium, large), rows -> score(model, rows));
            time("EM, " + ITERATIONS + " iterations", List.of(small, medium), estimator::fit);
        } finally {
            spark.stop();
        }
    }

    private static void score(NetworkModel model, Dataset<Row> rows) {
        model.transform(rows).write().format("noop").mode("append").save();
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalStateException(message);
        }
    }

    private static void report(String what, double difference) {
        System.out.printf("Largest difference from one machine's %s: %.1e%n", what, difference);
        require(difference <= 1e-9, "The " + what + " should be within 1e-9.");
    }

    /** Repeats the rows into Parquet files. That favours nothing: the executors remember no answer. */
    private static Dataset<Row> stored(Dataset<Row> rows, int copies, String folder) {
        String path = Path.of(folder, "copies-" + copies).toString();
        SparkSession spark = rows.sparkSession();
        spark.range(0, copies, 1, 2)
                .crossJoin(rows.hint("broadcast"))
                .drop("id")
                .write()
                .mode("overwrite")
                .parquet(path);
        return spark.read().parquet(path);
    }

    private static void time(String what, List<Dataset<Row>> sizes, Consumer<Dataset<Row>> job) {
        job.accept(sizes.get(0)); // twice, to warm the executors up
        job.accept(sizes.get(0));
        Seconds small = Seconds.of(() -> job.accept(sizes.get(0)));
        Seconds large = Seconds.of(() -> job.accept(sizes.get(1)));
        System.out.printf(
                "%s, %,d and %,d rows: %.1f and %.1f s (ratio %.1f); executors' CPU %.1f and %.1f s (ratio %.1f)%n",
                what,
                sizes.get(0).count(),
                sizes.get(1).count(),
                small.elapsed(),
                large.elapsed(),
                large.elapsed() / small.elapsed(),
                small.cpu(),
                large.cpu(),
                large.cpu() / small.cpu());
    }

    private record Seconds(double elapsed, double cpu) {
        static Seconds of(Runnable job) {
            long cpu = executorNanos();
            long start = System.nanoTime();
            job.run();
            return new Seconds((System.nanoTime() - start) / 1e9, (executorNanos() - cpu) / 1e9);
        }

        private static long executorNanos() {
            return ProcessHandle.current()
                    .children()
                    .flatMap(executor -> executor.info().totalCpuDuration().stream())
                    .mapToLong(Duration::toNanos)
                    .sum();
        }
    }
}
