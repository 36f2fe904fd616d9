package org.msbn.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.msbn.diagnosis.Analysis;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Scorer;
import org.msbn.learning.Scores;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Table;

/**
 * A network with cases drawn from it, both for Spark and for one machine.
 *
 * @param rows the header, then the cases, in which a blank is null
 */
record Workload(Network network, List<List<String>> rows) {
    static SparkSession.Builder onLoopback(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir"))
                .config("spark.sql.shuffle.partitions", 2);
    }

    static Workload of(Network network, int cases, double blanks) {
        Random random = new Random(1);
        List<List<String>> rows = new ArrayList<>();
        Cases sample = Analysis.of(Reasoner.compile(network), Findings.none()).sample(cases, 1);
        try (Cases.Cursor cursor = sample.open()) {
            rows.add(cursor.next().cells());
            for (Cases.Row row = cursor.next(); row != null; row = cursor.next()) {
                rows.add(row.cells().stream()
                        .map(cell -> random.nextDouble() < blanks ? null : cell)
                        .toList());
            }
        }
        return new Workload(network, rows);
    }

    Workload withoutColumn(int column) {
        return new Workload(
                network,
                rows.stream()
                        .map(row -> Stream.concat(
                                        row.stream().limit(column), row.stream().skip(column + 1))
                                .toList())
                        .toList());
    }

    Cases cases() {
        return Cases.of(rows);
    }

    /** Returns the cases in order, in three partitions. */
    Dataset<Row> dataset(SparkSession spark) {
        StructType schema = new StructType();
        for (String column : rows.get(0)) {
            schema = schema.add(column, DataTypes.StringType);
        }
        spark.conf().set("spark.sql.leafNodeDefaultParallelism", 3);
        return spark.createDataFrame(
                rows.stream()
                        .skip(1)
                        .map(row -> RowFactory.create(row.toArray()))
                        .toList(),
                schema);
    }

    /** Returns the largest difference between a score from Spark and that from one machine. */
    double scoreDifference(SparkSession spark, String... targets) {
        Scores expected = Scorer.of(Reasoner.compile(network), List.of(targets)).score(cases());
        List<Row> scored = new NetworkModel()
                .setNetwork(network)
                .setTargets(targets)
                .transform(dataset(spark))
                .collectAsList();
        double largest = scored.size() == expected.size() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < scored.size(); i++) {
            for (int j = 0; j < expected.columns().size(); j++) {
                double score = scored.get(i).<Double>getAs(expected.columns().get(j));
                largest = Math.max(largest, Math.abs(score - expected.row(i)[j]));
            }
        }
        return largest;
    }

    /** Returns the largest difference between two cells, which is infinite if the nodes or kinds of table differ. */
    static double tableDifference(Network a, Network b) {
        if (!a.variables().equals(b.variables()) || !a.hasStructureOf(b)) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.range(0, a.size())
                .mapToDouble(node -> difference(a.table(node), b.table(node)))
                .max()
                .orElseThrow();
    }

    private static double difference(Table a, Table b) {
        double largest = a.getClass() == b.getClass() ? 0 : Double.POSITIVE_INFINITY;
        for (int row = 0; row < a.rowCount(); row++) {
            for (int state = 0; state < a.states(); state++) {
                largest = Math.max(largest, Math.abs(a.value(row, state) - b.value(row, state)));
            }
        }
        return largest;
    }
}
