package org.msbn.inference.jointree;

import org.msbn.factor.Components;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;

/** Solves a factor whose variables are all observed, by reading one cell. Rows of data have many such. */
final class ConstantSolver implements Solver {
    private final Factor factor;
    private final int[] states;

    /** Takes the one factor of a component that has no free variable. */
    ConstantSolver(FactorGraph graph, Components components, int component, int[] states) {
        factor = graph.factors[components.factors[components.factorStarts[component]]];
        this.states = states;
    }

    private double value() {
        return factor.values()[factor.cellAt(states)];
    }

    @Override
    public void factorChanged(int place) {}

    @Override
    public void likelihoodChanged(int variable) {}

    @Override
    public boolean isPossible() {
        return value() != 0;
    }

    @Override
    public boolean knowsIfPossible() {
        return true;
    }

    @Override
    public void multiplyByTotal(ScaledNumber product) {
        product.multiply(value(), 0);
    }

    @Override
    public void beliefs(int variable, double[] into, int start, int count) {
        throw new IllegalStateException("A constant has no free variable.");
    }

    @Override
    public void addCounts(double[][] storedCells, double weight, double[][] counts) {
        TableDerivatives.share(factor, factor.cellAt(states), weight, value(), storedCells, counts);
    }

    @Override
    public void addDerivatives(double[][] derivatives) {
        TableDerivatives.addToSources(factor, factor.cellAt(states), 1 / value(), derivatives);
    }
}
