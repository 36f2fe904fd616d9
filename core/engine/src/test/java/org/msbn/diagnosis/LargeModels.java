package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** Networks of nodes that are off or on, too large to enumerate. */
final class LargeModels {
    private LargeModels() {}

    static int[] twos(int count) {
        return Collections.nCopies(count, 2).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static Variable onOff(String name) {
        return Variable.of(name, "off", "on");
    }

    /** Returns the roots {@code c0, c1, ...}, each on with its prior, and their child {@code effect}. */
    static Network causes(IntToDoubleFunction prior, Table effect) {
        Network.Builder builder = Network.builder();
        List<String> causes = new ArrayList<>();
        for (int i = 0; i < effect.parentCount(); i++) {
            causes.add("c" + i);
            builder.add(onOff("c" + i), List.of(), 1 - prior.applyAsDouble(i), prior.applyAsDouble(i));
        }
        return builder.add(onOff("effect"), causes, effect).build();
    }

    /** Returns a noisy-OR from the chance that the leak, and then each parent, turns it on. */
    static NoisyMaxTable noisyOr(double leak, double[] strengths) {
        double[][] rows = new double[strengths.length + 1][];
        for (int row = 0; row < rows.length; row++) {
            double on = row == 0 ? leak : strengths[row - 1];
            rows[row] = new double[] {1 - on, on};
        }
        return NoisyMaxTable.of(twos(strengths.length), 2, rows);
    }
}
