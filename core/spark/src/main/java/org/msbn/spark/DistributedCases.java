package org.msbn.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.msbn.learning.CountSource;
import org.msbn.learning.Counter;
import org.msbn.learning.Counts;

/** Rows that are read once, kept on the executors as states, and counted there for each step of learning. */
final class DistributedCases implements CountSource, AutoCloseable {
    private final JavaSparkContext spark;
    private final Broadcast<PortableNetwork> names;
    private final JavaRDD<int[]> cases;

    DistributedCases(Dataset<Row> rows, PortableNetwork network, boolean keepsBadRows) {
        spark = JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext());
        names = spark.broadcast(network);
        cases = read(rows, names, keepsBadRows).persist(StorageLevel.MEMORY_AND_DISK());
    }

    private static JavaRDD<int[]> read(Dataset<Row> rows, Broadcast<PortableNetwork> names, boolean keepsBadRows) {
        String[] header = rows.columns();
        return rows.javaRDD().mapPartitions(partition -> {
            PartitionCases all =
                    new PartitionCases(partition, header, names.value().network(), keepsBadRows);
            return StreamSupport.stream(Spliterators.spliteratorUnknownSize(all, 0), false)
                    .filter(read -> read.error == null)
                    .map(read -> read.states)
                    .iterator();
        });
    }

    @Override
    public Counts count(Counter counter) {
        Broadcast<Pass> pass = spark.broadcast(new Pass(PortableNetwork.of(counter.network()), counter.mode()));
        try {
            return cases.mapPartitions(
                            partition -> List.of(pass.value().count(partition)).iterator())
                    .treeAggregate(counter.newTally().counts(), Counts::merge, Counts::merge);
        } finally {
            pass.destroy();
        }
    }

    @Override
    public void close() {
        cases.unpersist();
        names.destroy();
    }

    /** The driver's counter, made again once in each process. */
    private static final class Pass implements Serializable {
        private static final long serialVersionUID = 1;

        private final PortableNetwork network;
        private final Counter.Mode mode;
        private transient @Nullable Counter counter;

        Pass(PortableNetwork network, Counter.Mode mode) {
            this.network = network;
            this.mode = mode;
        }

        private synchronized Counter counter() {
            if (counter == null) {
                counter = new Counter(network.network(), mode);
            }
            return counter;
        }

        Counts count(Iterator<int[]> partition) {
            Counter.Tally tally = counter().newTally();
            partition.forEachRemaining(tally::add);
            return tally.counts();
        }
    }
}
