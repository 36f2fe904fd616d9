package org.msbn.spark;

import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.msbn.learning.Learned;
import org.msbn.learning.Scorer;

/**
 * Scores rows as a {@link Scorer} does. It adds a column {@code Node=State} for each state of each target, or one
 * such as {@code mean(Cost)}, and then {@code LogLikelihood}; they are null in a row that is impossible. Thread-safe while no parameter is being set.
 *
 * <pre>{@code
 * Dataset<Row> scored = new NetworkModel().setNetwork(pump).setTargets("Bearing").transform(readings);
 * }</pre>
 */
public final class NetworkModel extends Model<NetworkModel>
        implements NetworkParams<NetworkModel>, DefaultParamsWritable {
    private static final long serialVersionUID = 1;

    /** Spark's name for this stage. */
    private final String uid;

    private final transient @Nullable Learned learned;

    /** Creates a model, which needs {@link #setNetwork}. */
    public NetworkModel() {
        this(Identifiable.randomUID("networkModel"));
    }

    /** Creates a model with that identifier, as Spark does to load one. */
    public NetworkModel(String uid) {
        this(uid, null);
    }

    NetworkModel(String uid, @Nullable Learned learned) {
        this.uid = uid;
        this.learned = learned;
        Stages.setDefaults(this);
    }

    /** Returns the reader of saved models. */
    public static MLReader<NetworkModel> read() {
        return new DefaultParamsReader<>();
    }

    /** Loads a saved model. */
    public static NetworkModel load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    /** Returns how learning went, if this model comes straight from {@link NetworkEstimator#fit}. It is not saved. */
    public Optional<Learned> learned() {
        return Optional.ofNullable(learned);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return Stages.scoredSchema(this, schema);
    }

    @Override
    public Dataset<Row> transform(Dataset<?> rows) {
        StructType schema = transformSchema(rows.schema());
        JavaSparkContext spark =
                JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext());
        PartitionScorer scorer = new PartitionScorer(
                spark.broadcast(Stages.network(this)), rows.columns(), getTargets(), Stages.keepsBadRows(this));
        return rows.toDF().mapPartitions(scorer, Encoders.row(schema));
    }

    @Override
    public NetworkModel copy(ParamMap extra) {
        return copyValues(new NetworkModel(uid, learned), extra).setParent(parent());
    }
}
