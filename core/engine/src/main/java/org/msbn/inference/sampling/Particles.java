package org.msbn.inference.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A batch of weighted cases, which are drawn side by side, a variable at a time. When their weights have drifted apart,
 * heavy cases are copied in place of light ones. Without that, the cases needed would grow exponentially with the number
 * of split buckets. The batch's weight, and that times any weighted mean over it, are unbiased. Not thread-safe.
 */
final class Particles {
    final int count;

    /** For each variable of the target's core, its state in each case. It is empty for all other variables. */
    final int[][] states;

    /** The weight of each case within the batch. They sum to 1. */
    final double[] weights;

    /** Room for a number for each state of one variable, case after case. */
    final double[] rows;

    private final Target target;
    private final SplittableRandom random;
    private final Work work;
    private final int[] cells;

    /** For each case, the one at the start of the batch from which it was copied. */
    private int[] founders;

    private int[] spare;
    private double logWeight;
    private double drift;

    Particles(Target target, int count, SplittableRandom random, Work work) {
        this.target = target;
        this.count = count;
        this.random = random;
        this.work = work;
        states = new int[target.sizes.length][];
        Arrays.fill(states, new int[0]);
        for (int variable : target.coreVariables) {
            states[variable] = new int[count];
        }
        weights = new double[count];
        rows = new double[count * mostStates(target)];
        cells = new int[count];
        founders = new int[count];
        spare = new int[count];
    }

    /** Returns the memory that each case of a batch takes. */
    static double bytesPerCase(Target target) {
        return (double) Integer.BYTES * (target.coreVariables.length + 4)
                + (double) Double.BYTES * (mostStates(target) + 2);
    }

    private static int mostStates(Target target) {
        return IntStream.concat(
                        IntStream.of(target.coreVariables).map(variable -> target.sizes[variable]),
                        IntStream.of(target.barrenNodes).map(target.model.network::states))
                .max()
                .orElse(1);
    }

    /** Draws the core of a new batch, and returns false if every case in it ran into a zero. */
    boolean draw(Proposal proposal) {
        logWeight = proposal.logWeight;
        drift = 0;
        Arrays.fill(weights, 1.0 / count);
        Arrays.setAll(founders, each -> each);
        for (int place = 0; place < proposal.order.length; place++) {
            MiniBucket[] bucket = proposal.buckets[place];
            int variable = proposal.order[place];
            if (bucket.length == 1) {
                drawFromWhole(bucket[0], states[variable]);
            } else if (!weigh(bucket)) {
                logWeight = Double.NEGATIVE_INFINITY;
                return false;
            } else {
                drawFromRows(states[variable], bucket[0].states);
                if (effectiveShare() < 0.5) {
                    resample(proposal.order, place + 1);
                }
            }
        }
        drift -= StrictMath.log(effectiveShare());
        return true;
    }

    /** Returns the logarithm of the batch's weight, which is its estimate of the probability of the findings. */
    double logWeight() {
        return logWeight;
    }

    /** Returns about the variance that the logarithms of the weights would have had without resampling. */
    double drift() {
        return drift;
    }

    /** Returns how many independent cases the batch is worth at least: all copies of one case count as one. */
    double effectiveCount() {
        double[] families = new double[count];
        for (int each = 0; each < count; each++) {
            families[founders[each]] += weights[each];
        }
        return 1 / sumOfSquares(families);
    }

    private double effectiveShare() {
        return 1 / (count * sumOfSquares(weights));
    }

    private static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    /** Returns each case's cell in a table, with {@code except} in its first state. The next call reuses the array. */
    int[] cellsIn(int[] variables, int[] strides, int except) {
        int[] found = cells;
        Arrays.fill(found, 0);
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] != except) {
                int[] column = states[variables[i]];
                int stride = strides[i];
                for (int each = 0; each < found.length; each++) {
                    found[each] += column[each] * stride;
                }
            }
        }
        work.add((long) count * (variables.length + 2) / 2);
        return found;
    }

    private void drawFromWhole(MiniBucket bucket, int[] column) {
        int[] firsts = cellsIn(bucket.given, bucket.strides, -1);
        for (int each = 0; each < count; each++) {
            column[each] = pick(bucket.table, firsts[each], bucket.states);
        }
        work.add((long) count * (4 + 2 * bucket.states));
    }

    /** Draws a variable in each case from the probabilities in {@link #rows}. */
    void drawFromRows(int[] column, int size) {
        for (int each = 0; each < count; each++) {
            column[each] = pick(rows, each * size, size);
        }
        work.add((long) count * (4 + 2 * size));
    }

    /** Never picks a state of probability 0, however the sums round, unless all are. */
    private int pick(double[] probabilities, int first, int size) {
        double left = random.nextDouble();
        int state = 0;
        for (int i = 0; i < size - 1; i++) {
            left -= probabilities[first + i];
            // Counts the sums that the draw has passed by their sign, since a branch on chance is mispredicted.
            state += (int) (~Double.doubleToRawLongBits(left) >>> 63);
        }
        while (probabilities[first + state] == 0 && state > 0) {
            state--;
        }
        return state;
    }

    /**
     * Puts the product of a split bucket's parts in {@link #rows} as probabilities, and multiplies each weight by the sum
     * of its row: the ratio of the bucket's true message to those that stood in for it. Returns false if all are 0.
     */
    private boolean weigh(MiniBucket[] bucket) {
        int size = bucket[0].states;
        double peak = addLogarithms(bucket, size);
        if (peak == Double.NEGATIVE_INFINITY) {
            return false;
        }
        double total = 0;
        for (int each = 0; each < count; each++) {
            for (int cell = each * size; cell < (each + 1) * size; cell++) {
                rows[cell] = weights[each] == 0 ? 0 : StrictMath.exp(rows[cell] - peak);
            }
            weights[each] *= normalise(each, size);
            total += weights[each];
        }
        for (int each = 0; each < count; each++) {
            weights[each] /= total;
        }
        logWeight += peak + StrictMath.log(total);
        work.add((long) count * (size * (Work.PER_FUNCTION + 2L * bucket.length) + 6));
        return true;
    }

    /** Returns the largest of the sums in a case that still has weight. */
    private double addLogarithms(MiniBucket[] bucket, int size) {
        Arrays.fill(rows, 0, count * size, 0);
        for (MiniBucket part : bucket) {
            int[] firsts = cellsIn(part.given, part.strides, -1);
            for (int state = 0; state < size; state++) {
                for (int each = 0; each < count; each++) {
                    rows[each * size + state] += part.table[firsts[each] + state];
                }
            }
        }
        double peak = Double.NEGATIVE_INFINITY;
        for (int state = 0; state < size; state++) {
            for (int each = 0; each < count; each++) {
                if (rows[each * size + state] > peak && weights[each] > 0) {
                    peak = rows[each * size + state];
                }
            }
        }
        return peak;
    }

    /** Divides a case's row by its sum, unless that is 0, and returns the sum. */
    double normalise(int each, int size) {
        double sum = 0;
        for (int cell = each * size; cell < (each + 1) * size; cell++) {
            sum += rows[cell];
        }
        for (int cell = each * size; sum > 0 && cell < (each + 1) * size; cell++) {
            rows[cell] /= sum;
        }
        return sum;
    }

    /** Returns a smaller batch of equal weights that stands for this one. */
    Particles thinned(int kept) {
        Particles fewer = new Particles(target, kept, random, work);
        int[] sources = choose(fewer.cells);
        for (int variable : target.coreVariables) {
            int[] column = states[variable];
            Arrays.setAll(fewer.states[variable], each -> column[sources[each]]);
            work.add(2L * kept);
        }
        Arrays.fill(fewer.weights, 1.0 / kept);
        return fewer;
    }

    /** Fills an array with cases by systematic resampling: at evenly spaced points on the line of their weights. */
    private int[] choose(int[] sources) {
        int last = count - 1;
        while (weights[last] == 0) {
            last--;
        }
        double offset = random.nextDouble();
        double reached = weights[0];
        for (int each = 0, source = 0; each < sources.length; each++) {
            while (reached <= (each + offset) / sources.length && source < last) {
                reached += weights[++source];
            }
            sources[each] = source;
        }
        return sources;
    }

    private void resample(int[] order, int drawn) {
        drift -= StrictMath.log(effectiveShare());
        choose(cells);
        for (int place = 0; place < drawn; place++) {
            states[order[place]] = copied(states[order[place]], cells);
        }
        founders = copied(founders, cells);
        Arrays.fill(weights, 1.0 / count);
    }

    private int[] copied(int[] column, int[] sources) {
        int[] copy = spare;
        for (int each = 0; each < copy.length; each++) {
            copy[each] = column[sources[each]];
        }
        spare = column;
        work.add(count);
        return copy;
    }
}
