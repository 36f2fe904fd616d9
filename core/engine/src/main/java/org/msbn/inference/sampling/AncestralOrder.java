package org.msbn.inference.sampling;

import java.util.Arrays;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;

/**
 * Orders the variables of a decomposition, auxiliary ones too, so that each follows those that it is drawn from, and
 * follows them as soon as it can. A grid is so swept row by row, and the chain of a noisy-MAX advances with its parents.
 */
final class AncestralOrder {
    private AncestralOrder() {}

    static int[] of(Decomposition model) {
        FactorGraph graph = model.graph();
        int[] drawnBy = new int[graph.factors.length];
        int[] awaited = new int[graph.sizes.length];
        for (int factor = 0; factor < drawnBy.length; factor++) {
            drawnBy[factor] = drawnBy(graph.factors[factor], model.network.size());
            for (int variable : graph.scopes[factor]) {
                awaited[drawnBy[factor]] += variable == drawnBy[factor] ? 0 : 1;
            }
        }
        int[] ready = new int[awaited.length];
        int readyCount = 0;
        for (int variable = awaited.length - 1; variable >= 0; variable--) {
            if (awaited[variable] == 0) {
                ready[readyCount++] = variable;
            }
        }
        int[] order = new int[awaited.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = ready[--readyCount];
            for (int factor : graph.factorsOf[order[i]]) {
                if (drawnBy[factor] != order[i] && --awaited[drawnBy[factor]] == 0) {
                    ready[readyCount++] = drawnBy[factor];
                }
            }
        }
        return order;
    }

    /** Returns the variable whose distribution a factor is, or is a part of. */
    private static int drawnBy(Factor factor, int nodes) {
        int newest = Arrays.stream(factor.scope()).max().orElse(0);
        return factor.endsInOwner() || newest < nodes ? factor.owner() : newest;
    }
}
