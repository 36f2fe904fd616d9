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
    /** How the parts of a split bucket sum its variable out. */
    enum Temper {
        /** Nearly plain sums, as in belief propagation. Mostly the closer fit, but loops can make it too sure. */
        BOLD(0.25),
        /** Weighted mini-buckets (Liu and Ihler): by Hölder's inequality, no case is ever rated below its worth. */
        CAUTIOUS(1);

        /** Each of n parts has the {@link MiniBucket#power} n to the minus this. */
        private final double caution;

        Temper(double caution) {
            this.caution = caution;
        }
    }

    private static final int LEAST_PASSES = 5;
    private static final int MOST_PASSES = 30;

    /** The cells that the passes of a small proposal may visit in all. */
    private static final double TUNING_CELLS = 4e6;

    /** Tuning ends early when no advice is further than this from its new value. */
    private static final double SETTLED = 0.05;

    /** How far one pass moves the advice. Less than all the way, since loops can make it swing. */
    private static final double STEP = 0.6;

    /** The target's variables in the order of drawing. */
    final int[] order;

    /** The parts of each one's bucket. */
    final MiniBucket[][] buckets;

    /** The logarithm of the weight with which each draw starts; negative infinity proves the findings impossible. */
    final double logWeight;

    Proposal(Target target, Partition partition, Temper temper, Work work) {
        order = partition.order;
        buckets = allocate(partition, temper, work);
        int[] cells = new int[partition.largest()];
        double unrest = eliminate(cells, 1);
        double[] joint = new double[partition.isExact() ? 0 : cells.length];
        for (int pass = 1; pass < passes(partition) && (pass == 1 || unrest > SETTLED); pass++) {
            for (MiniBucket[] bucket : buckets) {
                for (MiniBucket part : bucket) {
                    part.answerSenders(cells, joint);
                }
            }
            unrest = eliminate(cells, STEP);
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
        return 4.0 * Work.PER_FUNCTION * partition.cells() * passes(partition);
    }

    private static int passes(Partition partition) {
        return partition.isExact()
                ? 1
                : (int) Math.max(LEAST_PASSES, Math.min(MOST_PASSES, TUNING_CELLS / partition.cells()));
    }

    private static MiniBucket[][] allocate(Partition partition, Temper temper, Work work) {
        int[] counts = new int[partition.order.length];
        partition.parts.forEach(part -> counts[part.scope[part.scope.length - 1]]++);
        MiniBucket[][] buckets = new MiniBucket[counts.length][];
        List<MiniBucket> made = new ArrayList<>();
        for (int place = counts.length - 1; place >= 0; place--) {
            buckets[place] = new MiniBucket[counts[place]];
            double power = StrictMath.pow(counts[place], -temper.caution);
            for (int i = 0; i < counts[place]; i++) {
                buckets[place][i] = new MiniBucket(
                        partition, partition.parts.get(made.size()), counts[place] == 1, power, made, work);
                made.add(buckets[place][i]);
                work.add(buckets[place][i].table.length);
            }
        }
        return buckets;
    }

    /** Makes one pass, and returns how far off the advice was at worst. */
    private double eliminate(int[] cells, double step) {
        double unrest = 0;
        for (int place = buckets.length - 1; place >= 0; place--) {
            for (MiniBucket part : buckets[place]) {
                part.multiplyInputs(cells);
            }
            if (buckets[place].length > 1) {
                unrest = Math.max(unrest, exchangeAdvice(buckets[place], step));
            }
            for (MiniBucket part : buckets[place]) {
                part.send();
            }
        }
        return unrest;
    }

    /** Advises each part so that all come to believe the product of their opinions (moment matching). */
    private static double exchangeAdvice(MiniBucket[] parts, double step) {
        double[][] opinions = new double[parts.length][];
        Arrays.setAll(opinions, part -> parts[part].opinion());
        double[] product = new double[parts[0].states];
        for (double[] opinion : opinions) {
            Arrays.setAll(product, state -> product[state] + opinion[state]);
        }
        double unrest = 0;
        for (int part = 0; part < parts.length; part++) {
            double[] others = opinions[part];
            Arrays.setAll(
                    others, s -> Double.isInfinite(product[s]) ? product[s] : parts[0].power * product[s] - others[s]);
            double peak = Arrays.stream(others).max().orElseThrow();
            for (int state = 0; state < others.length; state++) {
                double advice = Double.isInfinite(peak) ? peak : others[state] - peak;
                unrest = Math.max(unrest, parts[part].advise(state, advice, step));
            }
        }
        return unrest;
    }
}
