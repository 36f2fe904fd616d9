package org.msbn.spark;

import java.util.List;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;
import org.msbn.network.Network;

/**
 * The parameters that {@link NetworkEstimator} hands on to its {@link NetworkModel}. As in every Spark ML stage, setting
 * them is not thread-safe.
 *
 * @param <S> the stage, which each setter returns
 */
public interface NetworkParams<S> extends Params {
    /** The value of {@link #handleInvalid} by which a bad cell fails the job. */
    String ERROR = "error";
    /** The value of {@link #handleInvalid} by which a bad cell marks its row, and learning leaves that row out. */
    String KEEP = "keep";

    /** Returns the parameter for the network, which has no default. */
    default Param<PortableNetwork> network() {
        return new NetworkParam(this);
    }

    /** Returns the parameter for the nodes whose beliefs are scored. With none, the default, only likelihoods are. */
    default StringArrayParam targets() {
        return new StringArrayParam(this, "targets", "the nodes whose beliefs are scored");
    }

    /** Returns the parameter for what a cell that names no state does: {@link #ERROR}, the default, or {@link #KEEP}. */
    default Param<String> handleInvalid() {
        return new Param<>(
                this,
                "handleInvalid",
                "what a cell that names no state does: error fails the job; keep marks the row, and learns without it",
                ParamValidators.inArray(List.of(ERROR, KEEP)));
    }

    /** Returns the parameter for the column that {@link #KEEP} adds, by default {@code ScoreError}. */
    default Param<String> errorCol() {
        return new Param<>(this, "errorCol", "with handleInvalid keep, the column that says why a row has no scores");
    }

    /** Returns the network. */
    default Network getNetwork() {
        return getOrDefault(network()).network();
    }

    /** Returns the {@link #targets}. */
    default String[] getTargets() {
        return getOrDefault(targets()).clone();
    }

    /** Returns the value of {@link #handleInvalid}. */
    default String getHandleInvalid() {
        return getOrDefault(handleInvalid());
    }

    /** Returns the value of {@link #errorCol}. */
    default String getErrorCol() {
        return getOrDefault(errorCol());
    }

    /** Sets the network. */
    default S setNetwork(Network value) {
        return with(network(), PortableNetwork.of(value));
    }

    /** Sets the {@link #targets}. */
    default S setTargets(String... value) {
        return with(targets(), value.clone());
    }

    /** Sets {@link #handleInvalid}. */
    default S setHandleInvalid(String value) {
        return with(handleInvalid(), value);
    }

    /** Sets {@link #errorCol}. */
    default S setErrorCol(String value) {
        return with(errorCol(), value);
    }

    @SuppressWarnings("unchecked") // S is the class that implements this
    private <T> S with(Param<T> param, T value) {
        return (S) set(param, value);
    }
}
