package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.factor.Factor;

/**
 * A distribution near the target's core that is easy to draw from: each variable in turn, in proportion to the product of
 * its bucket. The parts of a split bucket advise each other on their shared variable, as in iterative join-graph
 * propagation (Dechter, Kask and Mateescu). It gives 0 only to what the target gives 0. Immutable once it is made.
 */
final class Proposal {
    /** The passes of elimination that tune a proposal with split buckets. */
    static final int PASSES = 5;

    /** How far one pass moves the advice. Less than all the way, since loops can make it swing. */
    private static final double STEP = 0.7;

    /** The target's variables in the order of drawing. */
    final int[] order;

    /** The parts of each one's bucket. */
    final MiniBucket[][] buckets;

    /** The logarithm of the weight with which each draw starts; negative infinity proves the findings impossible. */
    final double logWeight;

    final boolean isExact;

    Proposal(Target target, Partition partition, Work work) {
        order = partition.order;
        isExact = partition.isExact();
        buckets = allocate(partition, work);
        int[] cells = new int[partition.largest()];
        eliminate(cells, 1);
        double[] joint = new double[isExact ? 0 : cells.length];
        for (int pass = 1; pass < PASSES && !isExact; pass++) {
            for (MiniBucket[] bucket : buckets) {
                for (MiniBucket part : bucket) {
                    part.answerSenders(cells, joint);
                }
            }
            eliminate(cells, STEP);
        }
        double sum = target.logScale;
        for (Factor factor : target.core.factors) {
            sum += factor.scope().length == 0 ? StrictMath.log(factor.values()[0]) : 0;
        }
        for (MiniBucket[] bucket : buckets) {
            for (MiniBucket part : bucket) {
                sum += part.logConstant();
                part.keepOnlyTable();
            }
        }
        logWeight = sum;
    }

    /** Returns about the most memory that making a proposal takes. */
    static double bytesFor(Partition partition) {
        return 2.5 * Double.BYTES * partition.cells() + (double) (Integer.BYTES + Double.BYTES) * partition.largest();
    }

    /** Returns about the work that making a proposal takes. */
    static double workFor(Partition partition) {
        return 4.0 * Work.PER_FUNCTION * partition.cells() * (partition.isExact() ? 1 : PASSES);
    }

    private static MiniBucket[][] allocate(Partition partition, Work work) {
        int[] counts = new int[partition.order.length];
        partition.parts.forEach(part -> counts[part.scope[part.scope.length - 1]]++);
        MiniBucket[][] buckets = new MiniBucket[counts.length][];
        List<MiniBucket> made = new ArrayList<>();
        for (int place = counts.length - 1; place >= 0; place--) {
            buckets[place] = new MiniBucket[counts[place]];
            for (int i = 0; i < counts[place]; i++) {
                buckets[place][i] =
                        new MiniBucket(partition, partition.parts.get(made.size()), counts[place] == 1, made, work);
                made.add(buckets[place][i]);
                work.add(buckets[place][i].table.length);
            }
        }
        return buckets;
    }

    private void eliminate(int[] cells, double step) {
        for (int place = buckets.length - 1; place >= 0; place--) {
            for (MiniBucket part : buckets[place]) {
                part.multiplyInputs(cells);
            }
            if (buckets[place].length > 1) {
                exchangeAdvice(buckets[place], step);
            }
            for (MiniBucket part : buckets[place]) {
                part.send();
            }
        }
    }

    /** Gives each part the product of the others' opinions. */
    private static void exchangeAdvice(MiniBucket[] parts, double step) {
        double[][] opinions = new double[parts.length][];
        Arrays.setAll(opinions, part -> parts[part].opinion());
        double[] product = new double[parts[0].states];
        for (double[] opinion : opinions) {
            Arrays.setAll(product, state -> product[state] + opinion[state]);
        }
        for (int part = 0; part < parts.length; part++) {
            double[] others = opinions[part];
            Arrays.setAll(others, s -> Double.isInfinite(product[s]) ? product[s] : product[s] - others[s]);
            double peak = Arrays.stream(others).max().orElseThrow();
            for (int state = 0; state < others.length; state++) {
                parts[part].advise(state, Double.isInfinite(peak) ? peak : others[state] - peak, step);
            }
        }
    }
}
