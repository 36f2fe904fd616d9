package org.msbn.learning.scoring;

import org.msbn.Progress;
import org.msbn.inference.Posterior;
import org.msbn.internal.Run;
import org.msbn.network.CaseReader;

/** A way to give each case the scores of some {@link Target}s, its log-likelihood and, if wanted, an error. Immutable. */
public interface Scoring {
    /** Returns a copy that estimates to that tolerance what is too large, and above 0 adds the error. */
    Scoring withTolerance(double tolerance);

    /** Scores all cases, counting them in a stage, and returns their number. */
    long score(CaseReader reader, int threads, Run.Stage stage, ScoringPass.Sink sink, Progress progress);

    /** Scores one case. If it is impossible its scores are all NaN, and this returns false. */
    boolean score(Posterior workspace, int[] states, double[] scores);
}
