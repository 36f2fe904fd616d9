package org.msbn.spark;

import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.msbn.learning.Learned;
import org.msbn.learning.Learner;

/**
 * Learns the tables of a network from rows as a {@link Learner} does: by counting, or by EM where cells or columns are
 * missing. The executors count, and the driver makes tables of the sums. Thread-safe while no parameter is being set.
 *
 * <pre>{@code
 * NetworkModel model = new NetworkEstimator().setNetwork(pump).setTargets("Bearing").fit(history);
 * }</pre>
 */
public final class NetworkEstimator extends Estimator<NetworkModel>
        implements NetworkParams<NetworkEstimator>, DefaultParamsWritable {
    private static final long serialVersionUID = 1;

    /** Spark's name for this stage. */
    private final String uid;

    /** Creates an estimator, which needs {@link #setNetwork} for its nodes, arcs and kinds of table. */
    public NetworkEstimator() {
        this(Identifiable.randomUID("networkEstimator"));
    }

    /** Creates an estimator with that identifier, as Spark does to load one. */
    public NetworkEstimator(String uid) {
        this.uid = uid;
        Stages.setDefaults(this);
        setDefault(priorWeight(), 1.0);
        setDefault(seed(), 0L);
        setDefault(maxIter(), 500);
        setDefault(tol(), 1e-7);
    }

    /** Returns the reader of saved estimators. */
    public static MLReader<NetworkEstimator> read() {
        return new DefaultParamsReader<>();
    }

    /** Loads a saved estimator. */
    public static NetworkEstimator load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    /** Returns the parameter for {@link Learner#withPriorWeight}, by default 1. */
    public DoubleParam priorWeight() {
        return new DoubleParam(this, "priorWeight", "imagined cases spread over each row", ParamValidators.gtEq(0));
    }

    /** Returns the parameter for {@link Learner#withSeed}, by default 0. */
    public LongParam seed() {
        return new LongParam(this, "seed", "the seed for the start of EM");
    }

    /** Returns the parameter for {@link Learner#withMaxIterations}, by default 500. */
    public IntParam maxIter() {
        return new IntParam(this, "maxIter", "the most iterations of EM", ParamValidators.gtEq(0));
    }

    /** Returns the parameter for {@link Learner#withTolerance}, by default 1e-7. */
    public DoubleParam tol() {
        return new DoubleParam(this, "tol", "the gain for each row at which EM stops", ParamValidators.gtEq(0));
    }

    /** Returns the {@link #priorWeight}. */
    public double getPriorWeight() {
        return (Double) getOrDefault(priorWeight());
    }

    /** Returns the {@link #seed}. */
    public long getSeed() {
        return (Long) getOrDefault(seed());
    }

    /** Returns the value of {@link #maxIter}. */
    public int getMaxIter() {
        return (Integer) getOrDefault(maxIter());
    }

    /** Returns the value of {@link #tol}. */
    public double getTol() {
        return (Double) getOrDefault(tol());
    }

    /** Sets the {@link #priorWeight}. */
    public NetworkEstimator setPriorWeight(double value) {
        return (NetworkEstimator) set(priorWeight(), value);
    }

    /** Sets the {@link #seed}. */
    public NetworkEstimator setSeed(long value) {
        return (NetworkEstimator) set(seed(), value);
    }

    /** Sets {@link #maxIter}. */
    public NetworkEstimator setMaxIter(int value) {
        return (NetworkEstimator) set(maxIter(), value);
    }

    /** Sets {@link #tol}. */
    public NetworkEstimator setTol(double value) {
        return (NetworkEstimator) set(tol(), value);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return Stages.scoredSchema(this, schema);
    }

    @Override
    public NetworkModel fit(Dataset<?> rows) {
        Stages.checkNames(this, rows.schema());
        Learner learner = Learner.standard()
                .withPriorWeight(getPriorWeight())
                .withSeed(getSeed())
                .withMaxIterations(getMaxIter())
                .withTolerance(getTol());
        try (DistributedCases cases =
                new DistributedCases(rows.toDF(), Stages.network(this), Stages.keepsBadRows(this))) {
            Learned learned = learner.learnTables(getNetwork(), cases);
            return copyValues(new NetworkModel(uid, learned), ParamMap.empty())
                    .setNetwork(learned.network())
                    .setParent(this);
        }
    }

    @Override
    public NetworkEstimator copy(ParamMap extra) {
        return copyValues(new NetworkEstimator(uid), extra);
    }
}
