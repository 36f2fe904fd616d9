package org.msbn.continuous.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.continuous.refinement.Outcomes.Band;
import org.msbn.continuous.refinement.Piecewise.Piece;

/** A continuous vertex's rows, cut into cells. A point is a cell as narrow as rounding, and empty cells are left out. */
final class Layout {
    private final Outcomes outcomes;
    private final boolean centred;
    private final double[] bounds;

    /** For each cell the point that it stands for, or NaN. */
    private final double[] points;

    private final @Nullable Band[] bands;
    private final double[] masses;
    private final double[] moments;
    private final int[] used;

    /** Cuts the rows. Unless all is to be kept, what lies beyond the grid is lost. */
    Layout(Outcomes outcomes, Grid grid, double[] kept, boolean keepAll) {
        this.outcomes = outcomes;
        centred = outcomes.vertex.hasCentredFills();
        bounds = around(kept, grid.bounds);
        points = new double[bounds.length - 1];
        Arrays.fill(points, Double.NaN);
        for (double point : kept) {
            points[Grid.cellOf(bounds, point)] = point;
        }
        Rows rows = outcomes.rows;
        bands = new Band[rows.count()];
        masses = new double[points.length];
        moments = new double[points.length];
        boolean[] reached = new boolean[points.length];
        rows.forEach(row -> {
            Band band = outcomes.cut(row, bounds, keepAll, centred);
            double[] own = band.moments;
            bands[row] = band;
            // Every row has a say, so that a cell which only unlikely rows reach still has a mean.
            double weight = rows.weight(row) + 1e-100;
            for (int i = 0; i < band.masses.length; i++) {
                if (band.masses[i] > 0) {
                    reached[band.first + i] = true;
                    masses[band.first + i] += weight * band.masses[i];
                    moments[band.first + i] += own == null ? 0 : weight * own[i];
                }
            }
        });
        int[] any =
                IntStream.range(0, points.length).filter(cell -> reached[cell]).toArray();
        used = any.length > 0 ? any : new int[] {0};
    }

    private static double[] around(double[] points, double[] bounds) {
        if (points.length == 0) {
            return bounds;
        }
        DoubleStream clear = Arrays.stream(bounds).filter(bound -> {
            int next = Arrays.binarySearch(points, bound - 2 * Outcomes.slack(bound));
            next = next < 0 ? -next - 1 : next;
            return next == points.length || points[next] > bound + 2 * Outcomes.slack(bound);
        });
        DoubleStream sides = Arrays.stream(points)
                .flatMap(point -> DoubleStream.of(point - Outcomes.slack(point), point + Outcomes.slack(point)));
        return Grid.rising(DoubleStream.concat(clear, sides));
    }

    int size() {
        return used.length;
    }

    /** Returns the cells, with the masses that the rows' weights give them. */
    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (int cell : used) {
            double low = Math.max(bounds[cell], outcomes.lowest);
            double high = Math.min(bounds[cell + 1], outcomes.highest);
            if (!Double.isNaN(points[cell])) {
                pieces.add(new Piece(points[cell], points[cell], masses[cell]));
            } else if (low < high) {
                pieces.add(new Piece(low, high, masses[cell]));
            } else {
                pieces.add(new Piece(bounds[cell], bounds[cell + 1], masses[cell]));
            }
        }
        return pieces;
    }

    /**
     * Returns the cells as the children see them.
     *
     * @param before the vertex's distribution in the pass before, if its weights are to come from there
     */
    List<Cell> cells(@Nullable Piecewise before) {
        Vertex vertex = outcomes.vertex;
        List<Piece> pieces = pieces();
        double[] earlier = before == null ? new double[masses.length] : before.masses(bounds);
        double[] weights = new double[used.length];
        Arrays.setAll(weights, i -> earlier[used[i]] + masses[used[i]] * (before == null ? 1 : 1e-9) + 1e-300);
        double total = Arrays.stream(weights).sum();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < used.length; i++) {
            Piece piece = pieces.get(i);
            Cell cell = Cell.even(piece.low(), piece.high(), vertex.nearestState(piece.middle()), weights[i] / total);
            double mean = moments[used[i]] / masses[used[i]];
            if (centred && !piece.isPoint() && Double.isFinite(mean)) {
                double below = Objects.requireNonNullElse(vertex.walls.floor(piece.middle()), outcomes.lowest);
                double above = Objects.requireNonNullElse(vertex.walls.higher(piece.middle()), outcomes.highest);
                cell = cell.centredOn(
                        mean,
                        Math.min(piece.low(), Math.max(below, outcomes.lowest)),
                        Math.max(piece.high(), Math.min(above, outcomes.highest)));
            }
            cells.add(cell);
        }
        return cells;
    }

    /** Returns the table, row after row. Its last state takes what lies beyond the grid, if that is not kept. */
    double[] table(boolean withRest) {
        int states = used.length + (withRest ? 1 : 0);
        int[] stateOf = new int[points.length];
        for (int state = 0; state < used.length; state++) {
            stateOf[used[state]] = state;
        }
        double[] table = new double[bands.length * states];
        for (int row = 0; row < bands.length; row++) {
            Band band = bands[row];
            double sum = 0;
            for (int i = 0; band != null && i < band.masses.length; i++) {
                if (band.masses[i] > 0) {
                    table[row * states + stateOf[band.first + i]] = band.masses[i];
                    sum += band.masses[i];
                }
            }
            if (withRest) {
                table[row * states + used.length] = Math.max(0, 1 - sum);
            } else if (sum == 0) {
                // A row without a result must not weigh on its parents.
                for (int state = 0; state < states; state++) {
                    table[row * states + state] = masses[used[state]] + 1e-300;
                }
            }
        }
        return table;
    }
}
