package org.msbn.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/** One session for all tests, as starting it takes longer than any of them. Spark stops it when the JVM ends. */
abstract class SparkTest {
    /** Kryo is what clusters often use, and the harder to suit. {@link ClusterBenchmark} has the default serialiser. */
    static final SparkSession SPARK = Workload.onLoopback("local[2]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();

    /** A worn bearing is never quiet. */
    static final Network PUMP = Network.builder()
            .add(Variable.of("Bearing", "Good", "Worn"), List.of(), 0.9, 0.1)
            .add(Variable.of("Temperature", "Normal", "Hot"), List.of("Bearing"), 0.8, 0.2, 0.3, 0.7)
            .add(Variable.of("Noisy", "False", "True"), List.of("Bearing"), 0.6, 0.4, 0, 1)
            .add(Variable.of("Speed", "1", "2"), List.of(), 0.25, 0.75)
            .build();

    /** Returns a table from SQL, such as {@code table("a, b", "(1, 'x'), (2, NULL)")}. */
    static Dataset<Row> table(String columns, String rows) {
        return SPARK.sql("SELECT * FROM VALUES " + rows + " AS t(" + columns + ")");
    }
}
