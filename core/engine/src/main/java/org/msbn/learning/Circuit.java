package org.msbn.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Formulas.Value;
import org.msbn.network.Network;

/**
 * Scores a whole batch of cases at once, where the network is small enough to write its inference out as arithmetic.
 * The inputs are 1 for each state that a case allows and 0 for the others. The result is then the probability of the
 * case, and its derivatives by a target's inputs are in proportion to that target's beliefs. Immutable.
 */
final class Circuit {
    private static final long MOST_REASONER_BYTES = 1 << 22;
    /** Past this, a {@code Posterior} is faster, as it can leave out what the findings rule out. */
    private static final int MOST_CELLS_PER_NODE = 1000;

    private static final int MOST_CELLS = 1 << 16;
    private static final int MOST_REGISTERS = 1 << 13;
    /** Nothing here is scaled. Above this probability, what has underflowed is too small to matter. */
    private static final double LEAST_TRUSTED = 1e-150;

    private final Program program;
    private final int[] evidence;
    /** The inputs of each variable of the {@link #evidence}. */
    private final List<List<Value>> inputs;

    private final Value total;
    /** For each state of each target. */
    private final List<List<Value>> derivatives;

    /** It is 1, but for rounding and rows of zeros. */
    private final double totalWithoutFindings;

    private Circuit(Decomposition model, List<Factor> factors, int[] order, int[] evidence, int[] targets) {
        this.evidence = evidence;
        Formulas formulas = new Formulas();
        Elimination elimination = new Elimination(formulas, model.sizes(), order);
        for (Factor factor : factors) {
            elimination.add(
                    factor.scope(),
                    Arrays.stream(factor.values())
                            .mapToObj(value -> new Value(value, Formulas.ONE))
                            .toList());
        }
        inputs = addInputs(evidence, model, formulas, elimination);
        List<Value> targetInputs = new ArrayList<>();
        addInputs(targets, model, formulas, elimination).forEach(targetInputs::addAll);
        total = elimination.total();
        List<Value> outputs = new ArrayList<>(formulas.derivatives(total, targetInputs));
        derivatives = new ArrayList<>();
        for (int i = 0, from = 0; i < targets.length; from += model.sizes()[targets[i++]]) {
            derivatives.add(List.copyOf(outputs.subList(from, from + model.sizes()[targets[i]])));
        }
        outputs.add(total);
        program = new Program(formulas, outputs);
        double[][] registers = program.newRegisters(1);
        program.run(registers, 1);
        totalWithoutFindings = total.scale() * registers[program.registerOf(total)][0];
    }

    private static List<List<Value>> addInputs(
            int[] variables, Decomposition model, Formulas formulas, Elimination elimination) {
        List<List<Value>> all = new ArrayList<>();
        for (int variable : variables) {
            List<Value> own = IntStream.range(0, model.sizes()[variable])
                    .mapToObj(state -> formulas.input())
                    .toList();
            elimination.add(new int[] {variable}, own);
            all.add(own);
        }
        return all;
    }

    /** Returns the circuit for cases that observe no more than the variables with a column, unless it is too large. */
    static Optional<Circuit> of(Reasoner reasoner, int[] targets, IntPredicate hasColumn) {
        if (reasoner.sizeInBytes() > MOST_REASONER_BYTES) {
            return Optional.empty();
        }
        Network network = reasoner.network();
        Decomposition model = Decomposition.of(network);
        boolean[] isTarget = new boolean[network.size()];
        IntStream.of(targets).forEach(target -> isTarget[target] = true);
        boolean[] relevant = Ancestry.of(network, v -> isTarget[v] || hasColumn.test(v) || model.hasRowOfZeros(v));
        List<Factor> factors = model.factors().stream()
                .filter(factor -> relevant[factor.owner()])
                .toList();
        EliminationOrder order = EliminationOrder.find(
                model.sizes(), factors.stream().map(Factor::scope).toList());
        if (order.cells() > Math.min(MOST_CELLS, (double) MOST_CELLS_PER_NODE * factors.size())) {
            return Optional.empty();
        }
        int[] evidence = IntStream.range(0, network.size())
                .filter(variable -> hasColumn.test(variable) && !isTarget[variable])
                .toArray();
        return Optional.of(new Circuit(model, factors, order.variables(), evidence, targets))
                .filter(circuit -> circuit.program.registerCount() <= MOST_REGISTERS);
    }

    long bytesPerCase() {
        return (long) Double.BYTES * program.registerCount();
    }

    /** The workspace of one thread. */
    final class Lanes {
        private final double[][] registers;
        private final int[] column;
        /** The input for a blank, and then for each state. */
        private final double[] allowed;

        Lanes(int mostCases) {
            registers = program.newRegisters(mostCases);
            column = new int[mostCases];
            allowed = new double[1 + inputs.stream().mapToInt(List::size).max().orElse(0)];
            allowed[0] = 1;
        }

        void run(int[][] states, int cases) {
            for (int e = 0; e < evidence.length; e++) {
                for (int i = 0; i < cases; i++) {
                    column[i] = states[i][evidence[e]] + 1;
                }
                List<Value> own = inputs.get(e);
                for (int state = 0; state < own.size(); state++) {
                    allowed[state + 1] = 1;
                    lookUp(registers[program.registerOf(own.get(state))], cases);
                    allowed[state + 1] = 0;
                }
            }
            program.run(registers, cases);
        }

        private void lookUp(double[] input, int cases) {
            for (int i = 0; i < cases; i++) {
                input[i] = allowed[column[i]];
            }
        }

        /** Writes the scores of one case of the last run. Returns false if it is too improbable to be judged here. */
        boolean scores(int index, double[] scores) {
            double probability = value(total, index);
            if (probability < LEAST_TRUSTED) {
                return false;
            }
            int to = 0;
            for (List<Value> target : derivatives) {
                double sum = 0;
                for (int state = 0; state < target.size(); state++) {
                    scores[to + state] = value(target.get(state), index);
                    sum += scores[to + state];
                }
                for (int state = 0; state < target.size(); state++) {
                    scores[to++] /= sum;
                }
            }
            scores[to] = Math.min(0, Math.log(probability / totalWithoutFindings));
            return true;
        }

        private double value(Value value, int index) {
            return value.scale() * registers[program.registerOf(value)][index];
        }
    }
}
