package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.factor.Factor;
import org.msbn.factor.Scopes;

/**
 * The numbers of one {@linkplain Partition.Part part} of a bucket. Its table has a row for each combination of the
 * variables drawn earlier, and a column for each state of the bucket's own. Products are kept as logarithms, so nothing
 * underflows, and negative infinity always means impossible.
 */
final class MiniBucket {
    private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

    /** The least probability that tuning gives to a possible row. */
    private static final double LEAST_BELIEF = 1e-100;

    private static final double[] NONE = {};

    final int states;

    /** The target's variables that select a row, and how far apart the cells of their neighbouring states are. */
    final int[] given;

    final int[] strides;

    /**
     * After {@link #send}: in a whole bucket, the probability of each state given the row; in a part of a split one, the
     * logarithm of the product of the inputs, less the row's message.
     */
    final double[] table;

    private final Partition partition;
    private final Partition.Part part;
    private final boolean whole;

    /** Sums are of terms to the power of 1 over this, and are then raised to it. It is 1 in a whole bucket. */
    final double power;

    private final List<MiniBucket> senders = new ArrayList<>();
    private final Work work;

    /** For each state, the logarithm of what the bucket's other parts make of it. */
    private final double[] advice;

    /** For each row, the logarithm of its sum. */
    private double[] message;

    /** For each row, its probability as the parts that are eliminated later see it. */
    private double[] beliefs;

    /** For each row of a split bucket's part, the logarithm of what those later parts make of it. */
    private double[] context;

    MiniBucket(
            Partition partition,
            Partition.Part part,
            boolean whole,
            double power,
            List<MiniBucket> earlier,
            Work work) {
        this.power = power;
        this.partition = partition;
        this.part = part;
        this.whole = whole;
        this.work = work;
        part.senders.forEach(number -> senders.add(earlier.get(number)));
        states = partition.sizes[part.scope[part.scope.length - 1]];
        given = new int[part.scope.length - 1];
        Arrays.setAll(given, i -> partition.order[part.scope[i]]);
        strides = Scopes.strides(part.scope, partition.sizes);
        table = new double[(int) Scopes.cells(part.scope, partition.sizes)];
        advice = new double[states];
        message = new double[table.length / states];
        beliefs = new double[message.length];
        context = whole ? NONE : new double[message.length];
    }

    /** Fills the table with the product of the factors and the messages that come here. */
    void multiplyInputs(int[] cells) {
        Arrays.fill(table, 0);
        for (Factor factor : part.factors) {
            double[] logs = Arrays.stream(factor.values()).map(StrictMath::log).toArray();
            work.add((long) Work.PER_FUNCTION * logs.length);
            findCells(partition.placesOf(factor.scope()), factor.strides, cells);
            add(logs, cells);
        }
        for (MiniBucket sender : senders) {
            findRowsOf(sender, cells);
            add(sender.message, cells);
        }
    }

    private void add(double[] logs, int[] cells) {
        for (int cell = 0; cell < table.length; cell++) {
            table[cell] += logs[cells[cell]];
        }
    }

    private void findRowsOf(MiniBucket sender, int[] cells) {
        int[] scope = Arrays.copyOf(sender.part.scope, sender.given.length);
        findCells(scope, Scopes.strides(scope, partition.sizes), cells);
    }

    /** Writes, for each cell of this table, the cell that agrees with it in a table over some of its variables. */
    private void findCells(int[] otherScope, int[] otherStrides, int[] cells) {
        int[] steps = new int[part.scope.length];
        for (int i = 0; i < otherScope.length; i++) {
            steps[Arrays.binarySearch(part.scope, otherScope[i])] = otherStrides[i];
        }
        cells[0] = 0;
        for (int i = steps.length - 1; i >= 0; i--) {
            int block = strides[i];
            int end = block * partition.sizes[part.scope[i]];
            for (int cell = block; cell < end; cell++) {
                cells[cell] = cells[cell - block] + steps[i];
            }
        }
        work.add(200 + 2L * table.length);
    }

    /** Returns the logarithm of what this part, in its context, makes of each state. The table must hold the product. */
    double[] opinion() {
        double[] opinion = new double[states];
        for (int state = 0; state < states; state++) {
            double peak = IMPOSSIBLE;
            for (int row = 0; row < context.length; row++) {
                peak = Math.max(peak, table[row * states + state] / power + context[row]);
            }
            double sum = 0;
            for (int row = 0; peak > IMPOSSIBLE && row < context.length; row++) {
                sum += StrictMath.exp(table[row * states + state] / power + context[row] - peak);
            }
            opinion[state] = power * (peak + StrictMath.log(sum));
        }
        work.add((long) Work.PER_FUNCTION * table.length);
        return opinion;
    }

    /** Moves the advice of the other parts by a share of the way to its new value, and returns how far off it was. */
    double advise(int state, double value, double share) {
        if (value == IMPOSSIBLE || advice[state] == IMPOSSIBLE) {
            advice[state] = IMPOSSIBLE;
            return 0;
        }
        double gap = value - advice[state];
        advice[state] += share * gap;
        return Math.abs(gap);
    }

    /** Sums the variable out of the product, and leaves the table ready for drawing. */
    void send() {
        double[] terms = new double[states];
        for (int row = 0, first = 0; row < message.length; row++, first += states) {
            double peak = IMPOSSIBLE;
            for (int state = 0; state < states; state++) {
                terms[state] = (table[first + state] + advice[state]) / power;
                peak = terms[state] > peak ? terms[state] : peak;
            }
            if (peak == IMPOSSIBLE) {
                message[row] = IMPOSSIBLE;
                Arrays.fill(table, first, first + states, whole ? 0 : IMPOSSIBLE);
                continue;
            }
            double sum = 0;
            for (int state = 0; state < states; state++) {
                terms[state] = terms[state] == peak ? 1 : StrictMath.exp(terms[state] - peak);
                sum += terms[state];
            }
            message[row] = power * (peak + StrictMath.log(sum));
            for (int state = 0; state < states; state++) {
                table[first + state] = whole ? terms[state] / sum : table[first + state] - message[row];
            }
        }
        work.add(2L * Work.PER_FUNCTION * table.length);
    }

    /** Returns the message if it is a single number, which no other part receives, and otherwise 0. */
    double logConstant() {
        return given.length == 0 ? message[0] : 0;
    }

    /** Tells the senders how likely each of their rows is. The part that this one sends to must have done so first. */
    void answerSenders(int[] cells, double[] joint) {
        if (given.length == 0) {
            beliefs[0] = 1;
        }
        for (int row = 0, cell = 0; row < message.length; row++) {
            for (int state = 0; state < states; state++, cell++) {
                joint[cell] =
                        beliefs[row] * (whole ? table[cell] : StrictMath.exp((table[cell] + advice[state]) / power));
            }
            if (!whole) {
                context[row] = message[row] == IMPOSSIBLE
                        ? IMPOSSIBLE
                        : StrictMath.log(Math.max(beliefs[row], LEAST_BELIEF)) - message[row] / power;
            }
        }
        work.add((whole ? 2L : 2L * Work.PER_FUNCTION) * table.length);
        for (MiniBucket sender : senders) {
            findRowsOf(sender, cells);
            Arrays.fill(sender.beliefs, 0);
            for (int cell = 0; cell < table.length; cell++) {
                sender.beliefs[cells[cell]] += joint[cell];
            }
        }
    }

    /** Frees what only tuning needs. */
    void keepOnlyTable() {
        message = NONE;
        beliefs = NONE;
        context = NONE;
    }
}
