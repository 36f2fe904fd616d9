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
    private final FactorGraph graph;

    /** For each factor, the variable whose distribution it is, or is a part of. */
    private final int[] heads;

    /** For each variable, how many of those that it is drawn from are not yet in the order. */
    private final int[] awaited;

    /** Marks the leaks of noisy-MAX chains. Nothing waits for one: it is put in just before the link that needs it. */
    private final boolean[] leaks;

    private AncestralOrder(Decomposition model) {
        graph = model.graph();
        int nodes = model.network.size();
        heads = new int[graph.factors.length];
        leaks = new boolean[graph.sizes.length];
        for (int factor = 0; factor < heads.length; factor++) {
            heads[factor] = headOf(graph.factors[factor], nodes);
            leaks[heads[factor]] |= heads[factor] >= nodes && graph.scopes[factor].length == 1;
        }
        awaited = new int[graph.sizes.length];
        for (int factor = 0; factor < heads.length; factor++) {
            for (int variable : graph.scopes[factor]) {
                awaited[heads[factor]] += variable == heads[factor] || leaks[variable] ? 0 : 1;
            }
        }
    }

    static int[] of(Decomposition model) {
        return new AncestralOrder(model).find();
    }

    private static int headOf(Factor factor, int nodes) {
        int newest = Arrays.stream(factor.scope()).max().orElse(0);
        return factor.endsInOwner() || newest < nodes ? factor.owner() : newest;
    }

    private int[] find() {
        int[] ready = new int[awaited.length];
        int readyCount = 0;
        for (int variable = awaited.length - 1; variable >= 0; variable--) {
            if (awaited[variable] == 0 && !leaks[variable]) {
                ready[readyCount++] = variable;
            }
        }
        int[] order = new int[awaited.length];
        int count = 0;
        while (readyCount > 0) {
            int next = ready[--readyCount];
            for (int factor : graph.factorsOf[next]) {
                if (heads[factor] == next) {
                    count = appendLeak(graph.scopes[factor], order, count);
                } else if (--awaited[heads[factor]] == 0) {
                    ready[readyCount++] = heads[factor];
                }
            }
            order[count++] = next;
        }
        return Arrays.copyOf(order, count);
    }

    private int appendLeak(int[] scope, int[] order, int count) {
        for (int variable : scope) {
            if (leaks[variable]) {
                order[count] = variable;
                return count + 1;
            }
        }
        return count;
    }
}
