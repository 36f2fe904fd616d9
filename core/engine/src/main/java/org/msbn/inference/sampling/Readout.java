package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.factor.Factor;

/**
 * Reads beliefs from a batch whose core is drawn, and draws the barren variables on the way. It averages a node's
 * distribution given the rest of each case, not the state that was drawn (Rao-Blackwellisation): the variance is less,
 * and a rare state gets its share without having been drawn. Immutable.
 */
final class Readout {
    /** A running product is rescaled before it could fall below 2 to this power. */
    private static final int LEAST_EXPONENT = -500;

    /** Where the beliefs of each variable start among all. Only nodes with several states left have any. */
    final int[] starts;

    private final Target target;
    private final Work work;
    private final int[] coreNodes;
    private final List<List<Factor>> coreFactors = new ArrayList<>();

    Readout(Target target, Work work) {
        this.target = target;
        this.work = work;
        starts = new int[target.sizes.length + 1];
        for (int variable = 0; variable < target.sizes.length; variable++) {
            starts[variable + 1] = starts[variable] + (isRead(variable) ? target.sizes[variable] : 0);
        }
        coreNodes = Arrays.stream(target.coreVariables).filter(this::isRead).toArray();
        for (int variable : coreNodes) {
            coreFactors.add(Arrays.stream(target.core.factorsOf[variable])
                    .mapToObj(factor -> target.core.factors[factor])
                    .toList());
        }
    }

    private boolean isRead(int variable) {
        return target.sizes[variable] > 1 && target.reduction.originalVariable(variable) < target.model.network.size();
    }

    /** Returns the number of beliefs. */
    int size() {
        return starts[starts.length - 1];
    }

    /** Returns about the work of reading one case. */
    double workPerCase() {
        return 10.0 * size();
    }

    /** Returns the batch's beliefs, laid out as {@link #starts} says. */
    double[] read(Particles batch) {
        double[] beliefs = new double[size()];
        for (int i = 0; i < coreNodes.length; i++) {
            findDistributions(batch, coreNodes[i], coreFactors.get(i));
            average(batch, coreNodes[i], beliefs);
        }
        for (int i = 0; i < target.barrenVariables.length; i++) {
            int variable = target.barrenVariables[i];
            findDistributions(batch, variable, target.barrenFactors.get(i));
            batch.drawFromRows(variable, target.sizes[variable]);
            if (isRead(variable)) {
                average(batch, variable, beliefs);
            }
        }
        return beliefs;
    }

    /** Fills the batch's rows with the normalised product of factors that all have the variable. */
    private void findDistributions(Particles batch, int variable, List<Factor> factors) {
        int size = target.sizes[variable];
        double[] rows = batch.rows;
        Arrays.fill(rows, 0, batch.count * size, 1);
        int exponent = 0;
        for (Factor factor : factors) {
            exponent += factor.lowExponent;
            if (exponent < LEAST_EXPONENT) {
                normalise(batch, variable);
                exponent = factor.lowExponent;
            }
            int[] firsts = batch.cellsIn(factor.scope(), factor.strides, variable);
            double[] values = factor.values();
            int stride = factor.strideOf(variable);
            for (int state = 0; state < size; state++) {
                for (int each = 0; each < firsts.length; each++) {
                    rows[each * size + state] *= values[firsts[each] + state * stride];
                }
            }
            work.add((long) batch.count * size);
        }
        normalise(batch, variable);
    }

    private void normalise(Particles batch, int variable) {
        int size = target.sizes[variable];
        for (int each = 0; each < batch.count; each++) {
            batch.normalise(each, size);
        }
        work.add(3L * batch.count * size);
    }

    private void average(Particles batch, int variable, double[] beliefs) {
        int size = target.sizes[variable];
        for (int state = 0; state < size; state++) {
            double sum = 0;
            for (int each = 0; each < batch.count; each++) {
                sum += batch.weights[each] * batch.rows[each * size + state];
            }
            beliefs[starts[variable] + state] = sum;
        }
        work.add((long) batch.count * size);
    }
}
