package org.msbn.learning.scoring;

import java.util.Arrays;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Cells;

/** Scores one case by inference: the belief in each state of each target, and then the log-likelihood. Immutable. */
public final class CaseScorer {
    final Reasoner reasoner;
    final int[] targets;

    /** The number of scores of a case. */
    final int width;

    /** Creates a scorer that keeps the array. */
    public CaseScorer(Reasoner reasoner, int[] targets) {
        this.reasoner = reasoner;
        this.targets = targets;
        width = Arrays.stream(targets).map(reasoner.network()::states).sum() + 1;
    }

    /** Returns the node of one target. */
    public int target(int position) {
        return targets[position];
    }

    /** Writes the scores of a case. If it is impossible they are all NaN, and this returns false. */
    public boolean score(Posterior workspace, int[] states, double[] scores) {
        int[] evidence = states.clone();
        for (int target : targets) {
            evidence[target] = Cells.UNOBSERVED;
        }
        workspace.observeAll(evidence);
        double logLikelihood = workspace.logEvidenceProbability();
        if (logLikelihood == Double.NEGATIVE_INFINITY) {
            Arrays.fill(scores, 0, width, Double.NaN);
            return false;
        }
        int column = 0;
        for (int target : targets) {
            for (double belief : workspace.beliefs(target)) {
                scores[column++] = belief;
            }
        }
        scores[column] = logLikelihood;
        return true;
    }
}
