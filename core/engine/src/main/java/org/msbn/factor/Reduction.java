package org.msbn.factor;

import java.util.Arrays;
import java.util.List;

/**
 * What is left of some factors, given the states that were observed. Each factor is sliced by the findings. Then each
 * state that zeros rule out goes, and with it each variable that has one state left. That alone splits a noisy-OR that is
 * observed off into one factor for each parent.
 *
 * <p>The variables of the given factors are numbered anew, from 0 in their old order, and so are the states that are left
 * to each. The sum of the product of the factors is what it was. The cost is in proportion to the given factors, however
 * large the network around them. Immutable.
 */
public final class Reduction {
    /** How far factors are simplified. Each level includes those before it, and serves fewer kinds of question. */
    public enum Depth {
        /** Only slices by the findings. This keeps the cells that are 0, and so their derivatives. */
        FINDINGS,
        /** Removes the states that zeros rule out. Each cell that is left still has its {@link Factor#sources}. */
        ZEROS,
        /** Takes a variable out of a factor whose numbers no longer depend on it. Cells then have no sources. */
        DEPENDENCE
    }

    private final int[] variables;
    private final int[][] states;
    private final boolean impossible;
    private final FactorGraph graph;

    /**
     * Reduces factors.
     *
     * @param sizes the number of states of every variable, by its old number
     * @param observed the state of each variable by its old number, or a negative number; it may end before the last
     */
    public Reduction(int[] sizes, List<Factor> given, int[] observed, Depth depth) {
        Factor[] factors = given.toArray(new Factor[0]);
        int[][] scopes = new int[factors.length][];
        for (int factor = 0; factor < factors.length; factor++) {
            scopes[factor] = factors[factor].scope();
        }
        variables = Scopes.union(scopes);
        for (int factor = 0; factor < factors.length; factor++) {
            scopes[factor] = renumbered(scopes[factor]);
        }
        states = new int[variables.length][];
        for (int variable = 0; variable < states.length; variable++) {
            int old = variables[variable];
            states[variable] =
                    old < observed.length && observed[old] >= 0 ? new int[] {observed[old]} : upTo(sizes[old]);
        }
        LiveStates live = new LiveStates(factors, scopes, states);
        impossible = depth != Depth.FINDINGS && !live.narrow();
        int[] left = new int[variables.length];
        for (int variable = 0; variable < left.length; variable++) {
            left[variable] = states[variable].length;
        }
        for (int factor = 0; factor < factors.length; factor++) {
            factors[factor] =
                    cutDown(factors[factor], scopes[factor], live.liveRows(factor), live.liveColumns(factor), left);
        }
        if (depth == Depth.DEPENDENCE && !impossible) {
            dropIndependentVariables(factors, left);
        }
        graph = new FactorGraph(left, factors);
    }

    private int[] renumbered(int[] scope) {
        int[] numbers = new int[scope.length];
        for (int i = 0; i < scope.length; i++) {
            numbers[i] = variableFor(scope[i]);
        }
        return numbers;
    }

    private static int[] upTo(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    private static Factor cutDown(Factor factor, int[] scope, int[] rows, int[] columns, int[] sizes) {
        int[] free = new int[scope.length];
        int count = 0;
        for (int variable : scope) {
            free[count] = variable;
            count += sizes[variable] > 1 ? 1 : 0;
        }
        free = Arrays.copyOf(free, count);
        if (rows.length * columns.length == factor.values().length) {
            return factor.part(free, sizes, factor.values(), factor.sources);
        }
        double[] values = new double[rows.length * columns.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                values[row * columns.length + column] = factor.values()[rows[row] + columns[column]];
            }
        }
        return factor.part(free, sizes, values, new LiveSources(factor.sources, rows, columns));
    }

    /** Every variable stays in at least one factor, so that a sum over it still counts each of its states. */
    private static void dropIndependentVariables(Factor[] factors, int[] sizes) {
        int[] uses = new int[sizes.length];
        for (Factor factor : factors) {
            for (int variable : factor.scope()) {
                uses[variable]++;
            }
        }
        for (int factor = 0; factor < factors.length; factor++) {
            for (int variable : factors[factor].scope()) {
                if (uses[variable] > 1 && ignores(factors[factor], variable, sizes[variable])) {
                    uses[variable]--;
                    factors[factor] = without(factors[factor], variable, sizes);
                }
            }
        }
    }

    private static boolean ignores(Factor factor, int variable, int states) {
        double[] values = factor.values();
        int stride = factor.strideOf(variable);
        int block = stride * states;
        for (int start = 0; start < values.length; start += block) {
            if (!Arrays.equals(values, start, start + block - stride, values, start + stride, start + block)) {
                return false;
            }
        }
        return true;
    }

    private static Factor without(Factor factor, int variable, int[] sizes) {
        int stride = factor.strideOf(variable);
        double[] values = new double[factor.values().length / sizes[variable]];
        for (int start = 0; start < values.length; start += stride) {
            System.arraycopy(factor.values(), start * sizes[variable], values, start, stride);
        }
        int[] scope = Scopes.without(factor.scope(), variable);
        return factor.part(scope, sizes, values, Factor.CONSTANTS);
    }

    /** Tells whether zeros alone show the product to be 0 everywhere. It may be so though this is false. */
    public boolean isImpossible() {
        return impossible;
    }

    /**
     * Returns the factors, one for each that was given and in the same order. A scope has only variables with several
     * states left, and may be empty.
     */
    public FactorGraph graph() {
        return graph;
    }

    /** Returns the new number of a variable, or a negative number if none of the factors had it. */
    public int variableFor(int original) {
        return Arrays.binarySearch(variables, original);
    }

    /** Returns the old number of a variable. */
    public int originalVariable(int variable) {
        return variables[variable];
    }

    /** Returns the old number of a state that is left. */
    public int originalState(int variable, int state) {
        return states[variable][state];
    }

    /** The sources of a factor, seen through the cells that are left of it. */
    private static final class LiveSources implements Factor.Sources {
        private final Factor.Sources whole;
        private final int[] rows;
        private final int[] columns;

        LiveSources(Factor.Sources whole, int[] rows, int[] columns) {
            this.whole = whole;
            this.rows = rows;
            this.columns = columns;
        }

        private int inWhole(int cell) {
            return rows[cell / columns.length] + columns[cell % columns.length];
        }

        @Override
        public int first(int cell) {
            return whole.first(inWhole(cell));
        }

        @Override
        public int count(int cell) {
            return whole.count(inWhole(cell));
        }
    }
}
