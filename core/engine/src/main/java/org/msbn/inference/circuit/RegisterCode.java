package org.msbn.inference.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.inference.circuit.Formulas.Term;
import org.msbn.inference.circuit.Formulas.Value;

/**
 * {@link Formulas} as steps on registers. A register holds a number for each case of a batch, so each step is one plain
 * loop, which the JIT vectorises. Registers are used again as soon as they are free, to stay in the cache. Immutable.
 */
final class RegisterCode {
    private static final int ZEROS = 0;
    private static final int ONES = 1;

    /** Register {@code to} becomes {@code from} plus two terms, whose factors are registers. */
    private record Step(
            int to, int from, Term first, @Nullable Term second) {}

    private final List<Step> steps = new ArrayList<>();
    private final int[] registerOf;
    private int registerCount = ONES + 1;

    /** Plans the formulas that the outputs need. Inputs and outputs keep their registers throughout. */
    RegisterCode(Formulas formulas, List<Value> outputs) {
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
                addSteps(registerOf[formula], terms);
                for (Term term : terms) {
                    for (int used : new int[] {term.left(), term.right()}) {
                        if (--usesLeft[used] == 0 && !formulas.terms.get(used).isEmpty()) {
                            free.push(registerOf[used]);
                        }
                    }
                }
            }
        }
    }

    /** Takes the terms in pairs, since loading and storing the sum costs as much as the arithmetic. */
    private void addSteps(int to, List<Term> terms) {
        for (int i = 0; i < terms.size(); i += 2) {
            Term second = i + 1 < terms.size() ? onRegisters(terms.get(i + 1)) : null;
            steps.add(new Step(to, i == 0 ? ZEROS : to, onRegisters(terms.get(i)), second));
        }
    }

    private Term onRegisters(Term term) {
        return new Term(term.scale(), registerOf[term.left()], registerOf[term.right()]);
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
            double[] to = registers[step.to()];
            double[] from = registers[step.from()];
            if (step.second() == null) {
                add(to, from, step.first(), registers, cases);
            } else {
                add(to, from, step.first(), step.second(), registers, cases);
            }
        }
    }

    private static void add(double[] to, double[] from, Term term, double[][] registers, int cases) {
        double scale = term.scale();
        double[] left = registers[term.left()];
        double[] right = registers[term.right()];
        for (int i = 0; i < cases; i++) {
            to[i] = from[i] + scale * left[i] * right[i];
        }
    }

    private static void add(double[] to, double[] from, Term first, Term second, double[][] registers, int cases) {
        double scale = first.scale();
        double[] left = registers[first.left()];
        double[] right = registers[first.right()];
        double nextScale = second.scale();
        double[] nextLeft = registers[second.left()];
        double[] nextRight = registers[second.right()];
        for (int i = 0; i < cases; i++) {
            to[i] = from[i] + scale * left[i] * right[i] + nextScale * nextLeft[i] * nextRight[i];
        }
    }
}
