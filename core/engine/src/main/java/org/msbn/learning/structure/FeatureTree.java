package org.msbn.learning.structure;

import java.util.Arrays;
import org.msbn.Progress;
import org.msbn.internal.Run;

/** The tree of TAN: it spans the features, with the most mutual information along its arcs given the target. */
final class FeatureTree {
    private FeatureTree() {}

    /** Returns the parent of each feature, and -1 for the first, by Prim's algorithm. */
    static int[] parents(Columns data, int target, int[] features, Progress progress) {
        int[] parents = new int[features.length];
        Arrays.fill(parents, -1);
        double[] information = new double[features.length];
        Arrays.fill(information, Double.NEGATIVE_INFINITY);
        boolean[] joined = new boolean[features.length];
        try (Run.Stage stage = Run.current().stage("nodes joined", features.length)) {
            for (int count = 1, last = 0; count < features.length; count++) {
                progress.report("nodes joined", count, features.length);
                joined[last] = true;
                int next = -1;
                for (int i = 0; i < features.length; i++) {
                    if (!joined[i]) {
                        stage.reach(count);
                        double shared = information(data, target, features[last], features[i]);
                        if (shared > information[i]) {
                            information[i] = shared;
                            parents[i] = features[last];
                        }
                        next = next < 0 || information[i] > information[next] ? i : next;
                    }
                }
                last = next;
            }
        }
        return parents;
    }

    /** Returns I(one; other | target) on the cases that observe all three, or minus infinity if the table is too large. */
    private static double information(Columns data, int target, int one, int other) {
        if (data.combinations(target, one, other) > BicScores.MOST_CELLS) {
            return Double.NEGATIVE_INFINITY;
        }
        int ones = data.states[one];
        int others = data.states[other];
        int[] withOne = new int[data.states[target] * ones * others];
        int[] withoutOne = new int[data.states[target] * others];
        short[] t = data.values[target];
        short[] a = data.values[one];
        short[] b = data.values[other];
        int cases = 0;
        for (int i = 0; i < data.cases; i++) {
            if ((t[i] | a[i] | b[i]) >= 0) {
                withOne[(t[i] * ones + a[i]) * others + b[i]]++;
                withoutOne[t[i] * others + b[i]]++;
                cases++;
            }
        }
        double gain = Entropy.logLikelihood(withOne, others, 1) - Entropy.logLikelihood(withoutOne, others, 1);
        return gain / Math.max(1, cases);
    }
}
