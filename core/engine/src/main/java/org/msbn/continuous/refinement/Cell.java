package org.msbn.continuous.refinement;

/**
 * One of the states that stand for a vertex in a pass: an interval, a point, or a state of the model.
 *
 * @param low where its numbers start
 * @param high where they end
 * @param fillLow where the evenly filled interval starts that children's formulas take for it
 * @param fillHigh where that ends
 * @param state the model's state that it is, or is nearest to
 * @param weight a guess at its probability, which guides the grids and fills of the children
 */
record Cell(double low, double high, double fillLow, double fillHigh, int state, double weight) {
    static Cell even(double low, double high, int state, double weight) {
        return new Cell(low, high, low, high, state, weight);
    }

    double middle() {
        return low / 2 + high / 2;
    }

    /**
     * Returns the cell with a fill that has its true mean, and about its true variance, and stays between two walls.
     *
     * <p>Filling each cell evenly from bound to bound would add a sixth of its squared width to the variance at every
     * node of a chain, since real cells are fuller towards the middle of the distribution.
     */
    Cell centredOn(double mean, double lowWall, double highWall) {
        double width = high - low;
        double centre = Math.max(low + width * 1e-6, Math.min(high - width * 1e-6, mean));
        double offset = Math.abs(centre - middle()) / width;
        // The variance of an exponential density with that mean: by its series if gentle, and its limit if steep.
        double share = offset < 0.25 ? Math.sqrt(1 - 7.2 * offset * offset) : 2.97 * (0.5 - offset);
        double half = Math.min(share * width / 2, Math.min(centre - lowWall, highWall - centre));
        double from = Math.max(lowWall, centre - half);
        return new Cell(low, high, from, Math.max(from, Math.min(highWall, centre + half)), state, weight);
    }
}
