package org.msbn.learning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.msbn.learning.Formulas.Term;
import org.msbn.learning.Formulas.Value;

/**
 * {@link Formulas} as steps on registers. A register holds a number for each case of a batch, so each step is one plain
 * loop, which the JIT vectorises. Registers are used again as soon as they are free, to stay in the cache. Immutable.
 */
final class Program {
    private static final int ZEROS = 0;
    private static final int ONES = 1;

    /** Register {@code to} becomes {@code from + scale * left * right}. */
    private record Step(int to, int from, double scale, int left, int right) {}

    private final List<Step> steps = new ArrayList<>();
    private final int[] registerOf;
    private int registerCount = ONES + 1;

    /** Plans the formulas that the outputs need. Inputs and outputs keep their registers throughout. */
    Program(Formulas formulas, List<Value> outputs) {
        int count = formulas.terms.size();
        int[] usesLeft = new int[count];
        outputs.forEach(output -> usesLeft[output.formula()]++);
        registerOf = new int[count];
        registerOf[Formulas.ONE] = ONES;
        for (int formula = count - 1; formula > Formulas.ONE; formula--) {
            List<Term> terms = formulas.terms.get(formula);
            if (terms.isEmpty()) {
                registerOf[formula] = registerCount++;
            } else if (usesLeft[formula] > 0) {
                for (Term term : terms) {
                    usesLeft[term.left()]++;
                    usesLeft[term.right()]++;
                }
            }
        }
        Deque<Integer> free = new ArrayDeque<>();
        for (int formula = 0; formula < count; formula++) {
            List<Term> terms = formulas.terms.get(formula);
            if (!terms.isEmpty() && usesLeft[formula] > 0) {
                registerOf[formula] = free.isEmpty() ? registerCount++ : free.pop();
                int from = ZEROS;
                for (Term term : terms) {
                    steps.add(new Step(
                            registerOf[formula],
                            from,
                            term.scale(),
                            registerOf[term.left()],
                            registerOf[term.right()]));
                    from = registerOf[formula];
                    for (int used : new int[] {term.left(), term.right()}) {
                        if (--usesLeft[used] == 0 && !formulas.terms.get(used).isEmpty()) {
                            free.push(registerOf[used]);
                        }
                    }
                }
            }
        }
    }

    int registerCount() {
        return registerCount;
    }

    /** Returns the register of an input or output. An output is its register times its scale. */
    int registerOf(Value value) {
        return registerOf[value.formula()];
    }

    /** Returns registers for that many cases, with 1 in every input. */
    double[][] newRegisters(int cases) {
        double[][] registers = new double[registerCount][cases];
        for (int register = ONES; register < registerCount; register++) {
            Arrays.fill(registers[register], 1);
        }
        return registers;
    }

    void run(double[][] registers, int cases) {
        for (Step step : steps) {
            multiplyAdd(
                    registers[step.to()],
                    registers[step.from()],
                    step.scale(),
                    registers[step.left()],
                    registers[step.right()],
                    cases);
        }
    }

    private static void multiplyAdd(
            double[] to, double[] from, double scale, double[] left, double[] right, int cases) {
        for (int i = 0; i < cases; i++) {
            to[i] = from[i] + scale * left[i] * right[i];
        }
    }
}
