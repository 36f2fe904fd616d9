package org.msbn.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.msbn.internal.Run;

/**
 * Variable elimination by buckets, after Dechter. Each potential waits in the bucket of the first of its variables to go.
 * At that variable's turn the bucket becomes one potential without it, a <i>message</i>, which joins a later bucket.
 *
 * <p>{@link #sumOrMaximise} does this on numbers. {@link #run} does it on potentials of any kind, by the caller's rule:
 * formulas for a circuit, sets of options for a maximisation, or bare scopes to learn the cost beforehand. Any order will
 * do, so sums and maxima may alternate. Variables that the order leaves out stay, and what is left is a joint message
 * over them. Immutable.
 */
public final class Eliminator {
    /** Says how one kind of potential is combined and loses a variable. */
    @FunctionalInterface
    public interface Rule<T extends Potential> {
        /** Returns the message of a bucket, which is never empty. The rule may keep or reorder the list. */
        T eliminate(int variable, List<T> bucket);
    }

    /**
     * What an elimination on numbers gives.
     *
     * @param left the factors over the variables that stay; their product, times the scale, is the result
     * @param logScale the logarithm of what was divided out of the messages
     * @param buckets those that were asked for, the last variable first: the order in which to choose or draw states
     */
    public record Result(List<LogFactor> left, double logScale, List<Bucket> buckets) {
        /** Returns the logarithm of the result, with the variables that stay in the states that {@code world} gives. */
        public double logValue(int[] sizes, int[] world) {
            double log = logScale;
            for (LogFactor factor : left) {
                log += factor.logs()[Scopes.cellAt(factor.scope(), sizes, world)];
            }
            return log;
        }
    }

    private final int[] sizes;
    private final int[] order;

    /** The place of each variable in the order, or the order's length for one that stays. */
    private final int[] turns;

    /**
     * Creates an eliminator that keeps the arrays.
     *
     * @param sizes the number of states of every variable, by its number
     * @param order the variables to eliminate, the first to go first
     */
    public Eliminator(int[] sizes, int[] order) {
        this.sizes = sizes;
        this.order = order;
        turns = new int[sizes.length];
        Arrays.fill(turns, order.length);
        for (int turn = 0; turn < order.length; turn++) {
            turns[order[turn]] = turn;
        }
    }

    /** Eliminates by a rule, and returns the potentials that have no variable of the order. */
    public <T extends Potential> List<T> run(List<T> potentials, Rule<T> rule) {
        List<List<T>> buckets = new ArrayList<>();
        for (int turn = 0; turn <= order.length; turn++) {
            buckets.add(new ArrayList<>());
        }
        potentials.forEach(potential -> buckets.get(firstTurn(potential)).add(potential));
        try (Run.Stage stage = Run.current().stage("variables eliminated", order.length)) {
            for (int turn = 0; turn < order.length; turn++) {
                // Taken out of the list, so that its memory is free as soon as the rule is done with it.
                List<T> bucket = buckets.set(turn, List.of());
                if (!bucket.isEmpty()) {
                    stage.reach(turn);
                    T message = rule.eliminate(order[turn], bucket);
                    buckets.get(firstTurn(message)).add(message);
                }
            }
        }
        return buckets.get(order.length);
    }

    private int firstTurn(Potential potential) {
        int first = order.length;
        for (int variable : potential.scope()) {
            first = Math.min(first, turns[variable]);
        }
        return first;
    }

    /**
     * Eliminates on numbers.
     *
     * @param maximised the variables over which the maximum is taken; the others are summed
     * @param readBack the variables whose buckets are kept
     */
    public Result sumOrMaximise(List<LogFactor> factors, IntPredicate maximised, IntPredicate readBack, Effort effort) {
        List<Bucket> kept = new ArrayList<>();
        double[] logScale = {0};
        List<LogFactor> left = run(factors, (variable, taken) -> {
            Bucket bucket = new Bucket(sizes, variable, taken);
            if (readBack.test(variable)) {
                kept.add(bucket);
            }
            LogFactor message = bucket.eliminate(maximised.test(variable), effort);
            logScale[0] += message.divideByPeak();
            return message;
        });
        Collections.reverse(kept);
        return new Result(left, logScale[0], kept);
    }
}
