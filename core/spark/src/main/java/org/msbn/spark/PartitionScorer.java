package org.msbn.spark;

import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Scorer;

/** Adds the scores to the rows of a partition as they stream by, in one workspace. */
final class PartitionScorer implements MapPartitionsFunction<Row, Row> {
    private static final long serialVersionUID = 1;
    private static final String IMPOSSIBLE = "The case is impossible: the network gives it probability 0.";

    private final Broadcast<PortableNetwork> network;
    private final String[] header;
    private final String[] targets;
    private final boolean keepsBadRows;

    PartitionScorer(Broadcast<PortableNetwork> network, String[] header, String[] targets, boolean keepsBadRows) {
        this.network = network;
        this.header = header;
        this.targets = targets;
        this.keepsBadRows = keepsBadRows;
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        Reasoner reasoner = network.value().reasoner();
        Scorer scorer = Scorer.of(reasoner, List.of(targets));
        Posterior workspace = reasoner.newPosterior();
        double[] scores = new double[scorer.columns().size()];
        PartitionCases cases = new PartitionCases(rows, header, reasoner.network(), keepsBadRows);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return cases.hasNext();
            }

            @Override
            public Row next() {
                PartitionCases.Case next = cases.next();
                String error = next.error;
                if (error == null && !scorer.scoreCase(workspace, next.states, scores)) {
                    error = IMPOSSIBLE;
                }
                return extended(next.row, scores, error);
            }
        };
    }

    private Row extended(Row row, double[] scores, @Nullable String error) {
        @Nullable Object[] values = new Object[header.length + scores.length + (keepsBadRows ? 1 : 0)];
        for (int column = 0; column < header.length; column++) {
            values[column] = row.get(column);
        }
        for (int i = 0; error == null && i < scores.length; i++) {
            values[header.length + i] = scores[i];
        }
        if (keepsBadRows) {
            values[values.length - 1] = error;
        }
        return RowFactory.create(values);
    }
}
