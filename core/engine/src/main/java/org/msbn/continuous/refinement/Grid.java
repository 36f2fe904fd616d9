package org.msbn.continuous.refinement;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The bounds of a continuous vertex's cells. It does not hold its points, which each pass finds anew. Immutable. */
final class Grid {
    /** How much smaller than at first a deviation may get before the number counts as known. */
    private static final double RESOLUTION = 1e-9;

    final double[] bounds;
    private final double firstDeviation;

    Grid(double[] bounds, double firstDeviation) {
        this.bounds = bounds;
        this.firstDeviation = firstDeviation;
    }

    /** Returns the distance below which no refining tells two numbers of the distribution apart. */
    double resolution(Piecewise distribution) {
        return Math.max(RESOLUTION * firstDeviation, 1e-11 * Math.abs(distribution.mean()));
    }

    /** Tells whether the distribution is as good as one point. */
    boolean isPoint(Piecewise distribution) {
        return distribution.deviation() <= resolution(distribution);
    }

    Grid with(double[] newBounds) {
        return new Grid(newBounds, firstDeviation);
    }

    /** Returns the grid with a bound at each wall within it. */
    Grid walled(Vertex vertex) {
        DoubleStream walls = vertex.walls.subSet(bounds[0], bounds[bounds.length - 1]).stream()
                .mapToDouble(Double::doubleValue);
        return with(rising(DoubleStream.concat(Arrays.stream(bounds), walls)));
    }

    /** Returns the grid with each cell halved. */
    Grid halved() {
        double[] finer = new double[2 * bounds.length - 1];
        Arrays.setAll(finer, i -> i % 2 == 0 ? bounds[i / 2] : bounds[i / 2] / 2 + bounds[i / 2 + 1] / 2);
        return with(rising(Arrays.stream(finer)));
    }

    /** Returns the grid with a cell more at each end, so that what its range leaves out shows in the next answer. */
    Grid widened() {
        int last = bounds.length - 1;
        double margin = (bounds[last] - bounds[0]) / 16;
        double low = bounds[0] - Math.min(margin, 2 * (bounds[1] - bounds[0]));
        double high = bounds[last] + Math.min(margin, 2 * (bounds[last] - bounds[last - 1]));
        return reaching(low, high);
    }

    /** Returns the grid with a cell more at each end that does not reach so far. */
    Grid reaching(double low, double high) {
        DoubleStream ends = DoubleStream.of(Math.min(low, bounds[0]), Math.max(high, bounds[bounds.length - 1]));
        return with(rising(DoubleStream.concat(Arrays.stream(bounds), ends)));
    }

    /** Returns the cell that holds a number, or the nearest. */
    int cellOf(double number) {
        return cellOf(bounds, number);
    }

    static int cellOf(double[] bounds, double number) {
        int found = Arrays.binarySearch(bounds, number + 0.0);
        return Math.max(0, Math.min(bounds.length - 2, found >= 0 ? found : -found - 2));
    }

    static double[] rising(DoubleStream numbers) {
        double[] sorted = numbers.map(number -> number + 0.0).sorted().toArray();
        int count = 0;
        for (double number : sorted) {
            if (Double.isFinite(number) && (count == 0 || number > sorted[count - 1])) {
                sorted[count++] = number;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
