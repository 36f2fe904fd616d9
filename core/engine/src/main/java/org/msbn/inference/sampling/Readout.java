package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.factor.Factor;
import org.msbn.network.Network;

/**
 * Reads beliefs from a batch whose core is drawn, and draws the barren variables on the way. It averages a node's
 * distribution given the rest of each case, not the state that was drawn (Rao-Blackwellisation): the variance is less,
 * and a rare state gets its share without having been drawn. Immutable.
 */
final class Readout {
    /** The cases that are read for each that the batch is worth. More would be near copies, and add little. */
    private static final int CASES_PER_SAMPLE = 4;

    private static final double MOST_BYTES = 64e6;

    /** Where the beliefs of each node start among all. */
    final int[] starts;

    private final Target target;
    private final Work work;

    /** The variables of the core that are nodes, and the factors of each. */
    private final int[] coreNodes;

    private final List<List<Factor>> coreFactors = new ArrayList<>();

    Readout(Target target, Work work) {
        this.target = target;
        this.work = work;
        Network network = target.model.network;
        starts = new int[network.size() + 1];
        for (int node = 0; node < network.size(); node++) {
            starts[node + 1] = starts[node] + network.states(node);
        }
        coreNodes = Arrays.stream(target.coreVariables)
                .filter(variable -> target.reduction.originalVariable(variable) < network.size())
                .toArray();
        for (int variable : coreNodes) {
            coreFactors.add(Arrays.stream(target.core.factorsOf[variable])
                    .mapToObj(factor -> target.core.factors[factor])
                    .toList());
        }
    }

    /** Returns the number of beliefs. */
    int size() {
        return starts[starts.length - 1];
    }

    /** Returns about the work of reading a batch, for each effective sample, if each takes that many cases. */
    double workPerSample(double casesPerSample) {
        return Math.min(casesPerSample, CASES_PER_SAMPLE) * 10.0 * size();
    }

    /** Returns the most cases of a batch that are read, since each holds a state of every node. */
    int mostCases() {
        return (int) Math.max(1, MOST_BYTES / Integer.BYTES / starts.length);
    }

    /** Returns the batch's beliefs, laid out as {@link #starts} says. A node of the core with one state left has none. */
    double[] read(Particles drawn) {
        int enough = (int) Math.min(CASES_PER_SAMPLE * drawn.effectiveCount(), mostCases());
        Particles batch = enough < drawn.count ? drawn.thinned(enough) : drawn;
        double[] beliefs = new double[size()];
        for (int i = 0; i < coreNodes.length; i++) {
            int variable = coreNodes[i];
            int first = starts[target.reduction.originalVariable(variable)];
            findDistributions(batch, variable, coreFactors.get(i));
            for (int state = 0; state < target.sizes[variable]; state++) {
                beliefs[first + target.reduction.originalState(variable, state)] =
                        average(batch, state, target.sizes[variable]);
            }
        }
        Descendants descendants = new Descendants(target, batch, work);
        for (int node : target.barrenNodes) {
            descendants.draw(node);
            int size = starts[node + 1] - starts[node];
            for (int state = 0; state < size; state++) {
                beliefs[starts[node] + state] = average(batch, state, size);
            }
        }
        work.add(10L * beliefs.length);
        return beliefs;
    }

    /** Fills the batch's rows with the normalised product of factors that all have the variable. */
    private void findDistributions(Particles batch, int variable, List<Factor> factors) {
        int size = target.sizes[variable];
        double[] rows = batch.rows;
        boolean inLogs =
                factors.stream().mapToLong(factor -> factor.lowExponent).sum() < Double.MIN_EXPONENT;
        Arrays.fill(rows, 0, batch.count * size, inLogs ? 0 : 1);
        for (Factor factor : factors) {
            int[] firsts = batch.cellsIn(factor.scope(), factor.strides, variable);
            double[] values = factor.values();
            int stride = factor.strideOf(variable);
            for (int state = 0; state < size; state++) {
                for (int each = 0; each < firsts.length; each++) {
                    double value = values[firsts[each] + state * stride];
                    int cell = each * size + state;
                    rows[cell] = inLogs ? rows[cell] + StrictMath.log(value) : rows[cell] * value;
                }
            }
            work.add((long) batch.count * size * (inLogs ? Work.PER_FUNCTION : 1));
        }
        for (int each = 0; each < batch.count; each++) {
            if (inLogs) {
                exponentiate(rows, each * size, (each + 1) * size);
            }
            batch.normalise(each, size);
        }
        work.add(3L * batch.count * size);
    }

    private static void exponentiate(double[] logs, int from, int to) {
        double peak = Arrays.stream(logs, from, to).max().orElseThrow();
        for (int i = from; i < to; i++) {
            logs[i] = Double.isInfinite(peak) ? 0 : StrictMath.exp(logs[i] - peak);
        }
    }

    private double average(Particles batch, int state, int size) {
        double sum = 0;
        for (int each = 0; each < batch.count; each++) {
            sum += batch.weights[each] * batch.rows[each * size + state];
        }
        work.add(batch.count);
        return sum;
    }
}
