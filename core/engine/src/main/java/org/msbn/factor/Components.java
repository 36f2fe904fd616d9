package org.msbn.factor;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Some factors of a graph, split into components that share no free variable. A fixed variable, such as an observed
 * one, connects nothing, so a question about one component need not look at the others. Immutable: callers must not write
 * to its arrays.
 */
public final class Components {
    /** The component of each factor, or -1 if it is left out. */
    public final int[] ofFactor;

    /** The place of each factor among those of its component. */
    public final int[] placeOfFactor;

    /** The component of each variable, or -1 if it is fixed or no factor that is kept has it. */
    public final int[] ofVariable;

    /** The factors, component after component; those of component c start at {@code factorStarts[c]}. */
    public final int[] factors;

    public final int[] factorStarts;
    public final int count;

    private final int[] variables;
    private final int[] variableStarts;

    /** Splits the factors whose numbers are {@code kept}. */
    public Components(FactorGraph graph, IntPredicate kept, boolean[] fixed) {
        int factorCount = graph.factors.length;
        ofFactor = new int[factorCount];
        placeOfFactor = new int[factorCount];
        ofVariable = new int[fixed.length];
        factors = new int[factorCount];
        factorStarts = new int[factorCount + 1];
        variables = new int[fixed.length];
        variableStarts = new int[factorCount + 1];
        Arrays.fill(ofVariable, -1);
        for (int factor = 0; factor < factorCount; factor++) {
            ofFactor[factor] = kept.test(factor) ? Integer.MAX_VALUE : -1;
        }
        int found = 0;
        for (int factor = 0; factor < factorCount; factor++) {
            if (ofFactor[factor] == Integer.MAX_VALUE) {
                gather(graph, found++, factor, fixed);
            }
        }
        count = found;
    }

    private void gather(FactorGraph graph, int component, int seed, boolean[] fixed) {
        int end = factorStarts[component];
        int variableEnd = variableStarts[component];
        factors[end++] = seed;
        ofFactor[seed] = component;
        for (int next = factorStarts[component]; next < end; next++) {
            placeOfFactor[factors[next]] = next - factorStarts[component];
            for (int variable : graph.scopes[factors[next]]) {
                if (fixed[variable] || ofVariable[variable] >= 0) {
                    continue;
                }
                ofVariable[variable] = component;
                variables[variableEnd++] = variable;
                for (int factor : graph.factorsOf[variable]) {
                    if (ofFactor[factor] == Integer.MAX_VALUE) {
                        ofFactor[factor] = component;
                        factors[end++] = factor;
                    }
                }
            }
        }
        factorStarts[component + 1] = end;
        variableStarts[component + 1] = variableEnd;
    }

    /** Returns the factors of a component, in a new array. */
    public int[] factorsOf(int component) {
        return Arrays.copyOfRange(factors, factorStarts[component], factorStarts[component + 1]);
    }

    /** Returns the free variables of a component, in a new array. */
    public int[] variablesOf(int component) {
        return Arrays.copyOfRange(variables, variableStarts[component], variableStarts[component + 1]);
    }

    /** Tells whether a component has a free variable. One that has none is a single factor, and so a single number. */
    public boolean hasVariables(int component) {
        return variableStarts[component + 1] > variableStarts[component];
    }
}
