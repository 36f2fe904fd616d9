package org.msbn.continuous.refinement;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.msbn.definition.formula.BoundFormula;
import org.msbn.definition.formula.Outcome;

/** What a continuous vertex's formula gives in each row, before it is cut into cells. */
final class Outcomes {
    /** The probability that a row may lose at each end, unless a finding could make it matter. */
    private static final double TAIL = 1e-13;

    private static final double LEAST_TAIL = 1e-290;
    private static final double GUARDED_TAIL = 1e-30;
    private static final int MOST_TRIES = 24;

    final Vertex vertex;
    final Rows rows;

    /** The ends of all that any row can give. */
    final double lowest;

    final double highest;

    private final Outcome[] outcomes;
    private final double[] low;
    private final double[] high;
    private final NavigableMap<Double, Double> points = new TreeMap<>();

    Outcomes(Vertex vertex, Rows rows) {
        this.vertex = vertex;
        this.rows = rows;
        outcomes = new Outcome[rows.count()];
        low = new double[rows.count()];
        high = new double[rows.count()];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        BoundFormula formula = Objects.requireNonNull(vertex.formula);
        double tail = vertex.aboveFinding ? LEAST_TAIL : TAIL;
        rows.forEachWithParents((row, states, from, to) -> {
            Outcome outcome = formula.given(states, from, to);
            outcomes[row] = outcome;
            low[row] = bounded(outcome.low(tail));
            high[row] = bounded(outcome.high(tail));
            for (double point : outcome.atoms()) {
                notePoint(point + 0.0, rows.weight(row) * outcome.mass(point));
            }
        });
        lowest = Arrays.stream(low).min().orElseThrow();
        highest = Arrays.stream(high).max().orElseThrow();
    }

    /** Keeps a heavy tail so short that widths and their squares stay finite. */
    private static double bounded(double number) {
        return Math.max(-1e150, Math.min(1e150, number));
    }

    /** Returns how far rounding may move a point, so that 0.1 + 0.2 and 0.3 are the same. */
    static double slack(double point) {
        return Math.max(1e-13 * Math.abs(point), Double.MIN_NORMAL);
    }

    private void notePoint(double point, double weight) {
        Double near = points.ceilingKey(point - slack(point));
        points.merge(near != null && near <= point + slack(point) ? near : point, weight, Double::sum);
    }

    /**
     * Returns the points that get cells of their own, in rising order: all if they are few, and else the heavy ones. The
     * others count with the intervals around them.
     */
    double[] points(int level) {
        boolean dear = vertex.children.stream().anyMatch(Vertex::joinsGrids);
        int room = (dear ? 3 * Regridding.CELLS : 1024) << level;
        double faint = vertex.aboveFinding && points.size() <= room ? -1 : TAIL;
        long count = points.values().stream().filter(weight -> weight > faint).count();
        double least = count <= room ? faint : 0.1 / (1 << level);
        return points.entrySet().stream()
                .filter(point -> point.getValue() > least || vertex.walls.contains(point.getKey()))
                .mapToDouble(Map.Entry::getKey)
                .toArray();
    }

    /** Returns a grid that suits the rows as their weights mix them, and that reaches as far as a finding may pull. */
    Grid firstGrid() {
        double[] range = range(10 * TAIL, TAIL);
        Grid grid = new Grid(Regridding.even(range[0], range[1]), 0);
        double[] kept = points(0);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            // A rare, far hump may seem slight while the bulk is still blurred, so the whole range is judged each time.
            Layout layout = new Layout(this, grid.reaching(range[0], range[1]), kept, true);
            Piecewise mixed = Smoothing.of(layout.pieces(), vertex.walls);
            grid = new Grid(grid.bounds, mixed.deviation());
            double[] better =
                    grid.isPoint(mixed) ? grid.bounds : new Regridding(mixed).improve(grid.bounds, lowest, highest);
            if (Arrays.equals(better, grid.bounds)) {
                break;
            }
            grid = grid.with(better);
        }
        if (!vertex.aboveFinding) {
            return grid;
        }
        double[] guarded = range(GUARDED_TAIL, -1);
        return grid.reaching(guarded[0], guarded[1]);
    }

    /** Returns a grid over all that the rows can give, for findings that the first one cannot explain. */
    Grid widestGrid() {
        Grid first = firstGrid();
        return vertex.aboveFinding ? first.with(Regridding.even(lowest, highest)) : first;
    }

    private double[] range(double tail, double leastWeight) {
        double[] range = {highest, lowest};
        rows.forEach(row -> {
            if (rows.weight(row) > leastWeight) {
                range[0] = Math.min(range[0], bounded(outcomes[row].low(tail)));
                range[1] = Math.max(range[1], bounded(outcomes[row].high(tail)));
            }
        });
        return range[0] <= range[1] ? range : new double[] {lowest, highest};
    }

    /** The probabilities of the cells that one row reaches, from the first of them. */
    static final class Band {
        final int first;
        final double[] masses;
        final double @Nullable [] moments;

        private Band(int first, int cells, boolean withMoments) {
            this.first = first;
            masses = new double[cells];
            moments = withMoments ? new double[cells] : null;
        }
    }

    /** Cuts a row at the bounds. What lies beyond them goes to the nearest cell if it is to be kept. */
    Band cut(int row, double[] bounds, boolean keepAll, boolean withMoments) {
        int first = Grid.cellOf(bounds, low[row]);
        int last = Math.max(first, Grid.cellOf(bounds, high[row]));
        double[] reached = Arrays.copyOfRange(bounds, first, last + 2);
        if (keepAll) {
            reached[0] = Double.NEGATIVE_INFINITY;
            reached[reached.length - 1] = Double.POSITIVE_INFINITY;
        }
        Band band = new Band(first, reached.length - 1, withMoments);
        outcomes[row].cells(reached, band.masses, band.moments);
        return band;
    }
}
