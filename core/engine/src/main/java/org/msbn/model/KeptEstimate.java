package org.msbn.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Estimate;

/** For one state of a model and its evidence: the questions that were too large, and the estimate that answers them. */
final class KeptEstimate {
    /** The questions, as {@link Compilation#answer} numbers them. */
    final Set<List<Integer>> tooLarge = new HashSet<>();

    private @Nullable Estimate estimate;
    private @Nullable MsbnException refusal;

    /** Samples only once, since a refusal may take as long as an answer. */
    Estimate estimate(Supplier<Estimate> sampling) {
        if (refusal != null) {
            throw new MsbnException(refusal.code(), String.valueOf(refusal.getMessage()), refusal);
        }
        if (estimate == null) {
            try {
                estimate = sampling.get();
            } catch (MsbnException failure) {
                if (failure.code() == ErrorCode.ESTIMATE_REFUSED || failure.code() == ErrorCode.IMPOSSIBLE_EVIDENCE) {
                    refusal = failure;
                }
                throw failure;
            }
        }
        return estimate;
    }
}
