package org.msbn.inference.jointree;

/** Solves a component with one tree, whose messages last from one change of findings to the next. */
final class TreeSolver implements Solver {
    final Propagation propagation;

    private final int[] placeOfVariable;

    /** Whether reading some beliefs since the last change has shown the total not to be 0. */
    private boolean foundPossible;

    TreeSolver(Propagation propagation, int[] placeOfVariable) {
        this.propagation = propagation;
        this.placeOfVariable = placeOfVariable;
    }

    @Override
    public void factorChanged(int place) {
        foundPossible = false;
        propagation.invalidate(place);
    }

    @Override
    public void likelihoodChanged(int variable) {
        factorChanged(propagation.tree.homes[placeOfVariable[variable]]);
    }

    @Override
    public boolean isPossible() {
        return foundPossible || propagation.total() != 0;
    }

    @Override
    public boolean knowsIfPossible() {
        return foundPossible || propagation.isCollected();
    }

    @Override
    public void multiplyByTotal(ScaledNumber product) {
        product.multiply(propagation.total(), propagation.totalExponent());
    }

    @Override
    public void beliefs(int variable, double[] into, int start, int states) {
        foundPossible = Beliefs.read(propagation, placeOfVariable[variable], into, start, states);
    }

    @Override
    public void addCounts(double[][] storedCells, double weight, double[][] counts) {
        TableDerivatives.addCounts(propagation, storedCells, weight, counts);
    }

    @Override
    public void addDerivatives(double[][] derivatives) {
        TableDerivatives.addDerivatives(propagation, propagation.total(), propagation.totalExponent(), derivatives);
    }
}
