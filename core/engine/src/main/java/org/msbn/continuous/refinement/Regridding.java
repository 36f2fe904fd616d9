package org.msbn.continuous.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.msbn.continuous.refinement.Piecewise.Piece;

/**
 * Judges the bounds of a node's cells by its distribution, and proposes better ones. The first and the last cell are
 * sentinels: they should be all but empty, and if they are not, the range must grow.
 */
final class Regridding {
    /** The cells of a grid before any are halved. */
    static final int CELLS = 16;

    /** The share of the mass and variance that may lie beyond the inner cells of a new grid, on each side. */
    private static final double TAIL = 2e-5;

    /** The share in a sentinel from which it counts as full. */
    private static final double FULL = 2e-4;

    /** The share in a sentinel from which the probability may belong far beyond it. */
    private static final double PILED = 0.05;

    /** The probability of the tails that grids only just reach. */
    private static final double FARTHEST = 1e-11;

    /** A distribution with long tails or several humps gets up to so many cells, if fewer would cost this much each. */
    private static final int MOST_CELLS = 30;

    private static final double DEAR = 0.05;

    /** The width, in deviations, below which a cell may hold any probability. */
    private static final double NARROW = 1e-5;

    private static final int MOST_PIECES = 400;

    private final Piecewise distribution;
    private final double deviation;

    /** A candidate for a cell. The moment is that about the distribution's mean. */
    private record Stretch(double low, double high, double mass, double moment) {
        Stretch and(Stretch next) {
            return new Stretch(low, next.high, mass + next.mass, moment + next.moment);
        }
    }

    Regridding(Piecewise distribution) {
        this.distribution = distribution;
        deviation = distribution.deviation();
    }

    /** Returns bounds of equal distance. */
    static double[] even(double low, double high) {
        double margin = Math.max((high - low) / (CELLS - 2), Math.max(1e-9 * Math.abs(low), 1e-100));
        double[] bounds = new double[CELLS + 1];
        Arrays.setAll(bounds, bound -> low + margin * (bound - 1));
        return bounds;
    }

    /** Tells whether the grid's range leaves out so much that answers may be wrong. */
    boolean isTooShort(double[] bounds, double lowest, double highest) {
        return overflows(bounds, lowest, highest, 10 * FULL) || hasHeavyTail();
    }

    /** Tells whether more than a share presses against an end of the grid beyond which the node can lie. */
    private boolean overflows(double[] bounds, double lowest, double highest, double most) {
        int last = bounds.length - 1;
        return (lowest < bounds[0] && share(Double.NEGATIVE_INFINITY, bounds[1]) > most)
                || (highest > bounds[last] && share(bounds[last - 1], Double.POSITIVE_INFINITY) > most);
    }

    private double share(double low, double high) {
        double share = 0;
        for (Piece piece : distribution.pieces()) {
            share += !piece.isPoint() && piece.middle() > low && piece.middle() < high ? share(piece) : 0;
        }
        return share;
    }

    private double share(Piece piece) {
        double distance = (piece.middle() - distribution.mean()) / deviation;
        return piece.mass() * (1 + distance * distance);
    }

    /** Tells whether so much of the variance lies in the farthest tails that it may have no end, as Cauchy's has not. */
    private boolean hasHeavyTail() {
        double below = 0;
        double far = 0;
        for (Piece piece : distribution.pieces()) {
            boolean outer = below + piece.mass() < FARTHEST || below > 1 - FARTHEST;
            far += outer && !piece.isPoint() ? share(piece) : 0;
            below += piece.mass();
        }
        return far > 0.02;
    }

    /** Returns better bounds, or the same array if these are good enough. */
    double[] improve(double[] bounds, double lowest, double highest) {
        List<Stretch> cells = merged(stretches(trimmed()));
        if (cells.isEmpty()
                || (!overflows(bounds, lowest, highest, FULL) && cost(bounds) <= 1.7 * cost(cells) + 1e-3)) {
            return bounds;
        }
        int last = bounds.length - 1;
        double low = cells.get(0).low;
        double high = cells.get(cells.size() - 1).high;
        double sentinel = (high - low) / 8;
        DoubleStream.Builder better = DoubleStream.builder().add(high);
        cells.forEach(cell -> better.add(cell.low));
        if (lowest < bounds[0] && share(Double.NEGATIVE_INFINITY, bounds[1]) > PILED) {
            onwards(low, -Math.max(sentinel, bounds[1] - bounds[0])).forEach(better);
        } else {
            better.add(low - sentinel);
        }
        if (highest > bounds[last] && share(bounds[last - 1], Double.POSITIVE_INFINITY) > PILED) {
            onwards(high, Math.max(sentinel, bounds[last] - bounds[last - 1])).forEach(better);
        } else {
            better.add(high + sentinel);
        }
        return Grid.rising(better.build());
    }

    /**
     * Returns bounds beyond an end at which probability is piled. One wide cell would not do: it would pair the prior of
     * its one side with the likelihood of its other, and so draw all the probability to itself.
     */
    private static DoubleStream onwards(double end, double step) {
        return DoubleStream.of(1, 2, 3, 4, 5.5, 7.5).map(steps -> end + steps * step);
    }

    private List<Piece> trimmed() {
        List<Piece> pieces = distribution.pieces();
        int first = 0;
        for (double cut = share(pieces.get(0)); cut < TAIL; cut += share(pieces.get(first))) {
            first++;
        }
        int last = pieces.size() - 1;
        for (double cut = share(pieces.get(last)); cut < TAIL; cut += share(pieces.get(last))) {
            last--;
        }
        return pieces.subList(first, last + 1);
    }

    /** Returns the intervals among the pieces and the gaps between them. Points have cells of their own. */
    private List<Stretch> stretches(List<Piece> pieces) {
        List<Stretch> stretches = new ArrayList<>();
        double reached = pieces.get(0).low();
        for (Piece piece : pieces) {
            if (!piece.isPoint()) {
                if (piece.low() - reached > 1e-3 * piece.width()) {
                    stretches.add(new Stretch(reached, piece.low(), 0, 0));
                }
                stretches.add(stretch(piece));
                reached = piece.high();
            }
        }
        double end = pieces.get(pieces.size() - 1).high();
        if (end > reached && !stretches.isEmpty()) {
            stretches.add(new Stretch(reached, end, 0, 0));
        }
        int group = 1 + stretches.size() / MOST_PIECES;
        List<Stretch> fewer = new ArrayList<>();
        for (int from = 0; from < stretches.size(); from += group) {
            fewer.add(stretches.subList(from, Math.min(stretches.size(), from + group)).stream()
                    .reduce(Stretch::and)
                    .orElseThrow());
        }
        return fewer;
    }

    private Stretch stretch(Piece piece) {
        return new Stretch(
                piece.low(), piece.high(), piece.mass(), piece.mass() * (piece.middle() - distribution.mean()));
    }

    /** Joins neighbours, those first that make the cheapest cell, and then evens out the bounds that this leaves. */
    private List<Stretch> merged(List<Stretch> fine) {
        int count = fine.size();
        List<Stretch> cells = new ArrayList<>(fine);
        double[] costs = new double[count];
        int[] starts = new int[count + 1];
        Arrays.setAll(starts, start -> start);
        for (int i = 0; i + 1 < count; i++) {
            costs[i] = cost(cells.get(i).and(cells.get(i + 1)));
        }
        for (; count > CELLS - 2; count--) {
            int best = 0;
            for (int i = 1; i + 1 < count; i++) {
                best = costs[i] < costs[best] ? i : best;
            }
            if (count <= MOST_CELLS && costs[best] > DEAR) {
                break;
            }
            cells.set(best, cells.get(best).and(cells.remove(best + 1)));
            System.arraycopy(costs, best + 1, costs, best, count - best - 1);
            System.arraycopy(starts, best + 2, starts, best + 1, count - best - 1);
            for (int i = Math.max(0, best - 1); i <= best && i + 1 < cells.size(); i++) {
                costs[i] = cost(cells.get(i).and(cells.get(i + 1)));
            }
        }
        return evened(fine, Arrays.copyOf(starts, count + 1));
    }

    /** Moves each bound to where the two cells beside it cost least, a few times over. */
    private List<Stretch> evened(List<Stretch> fine, int[] starts) {
        double[] mass = new double[fine.size() + 1];
        double[] moment = new double[mass.length];
        for (int i = 0; i < fine.size(); i++) {
            mass[i + 1] = mass[i] + fine.get(i).mass;
            moment[i + 1] = moment[i] + fine.get(i).moment;
        }
        Span span = (from, to) -> new Stretch(
                fine.get(from).low, fine.get(to - 1).high, mass[to] - mass[from], moment[to] - moment[from]);
        for (int round = 0; round < 4; round++) {
            for (int bound = 1; bound + 1 < starts.length; bound++) {
                double least = Double.POSITIVE_INFINITY;
                for (int at = starts[bound - 1] + 1; at < starts[bound + 1]; at++) {
                    double cost = cost(span.of(starts[bound - 1], at)) + cost(span.of(at, starts[bound + 1]));
                    if (cost < least) {
                        least = cost;
                        starts[bound] = at;
                    }
                }
            }
        }
        List<Stretch> cells = new ArrayList<>();
        for (int cell = 0; cell + 1 < starts.length; cell++) {
            cells.add(span.of(starts[cell], starts[cell + 1]));
        }
        return cells;
    }

    /** Joins the stretches from one place up to another. */
    @FunctionalInterface
    private interface Span {
        Stretch of(int from, int to);
    }

    private double cost(double[] bounds) {
        List<Stretch> cells = new ArrayList<>();
        int next = 0;
        for (Piece piece : distribution.pieces()) {
            if (piece.isPoint()) {
                continue;
            }
            boolean fresh = cells.isEmpty();
            for (; next < bounds.length && bounds[next] <= piece.middle(); next++) {
                fresh = true;
            }
            cells.add(fresh ? stretch(piece) : cells.remove(cells.size() - 1).and(stretch(piece)));
        }
        return cost(cells);
    }

    private double cost(List<Stretch> cells) {
        return cells.stream().mapToDouble(this::cost).sum();
    }

    /** Returns how badly one cell stands for its numbers: it is wide, or lopsided, or holds much of the probability. */
    private double cost(Stretch cell) {
        double width = (cell.high - cell.low) / deviation;
        double middle = cell.low / 2 + cell.high / 2 - distribution.mean();
        double lopsided = Math.abs(cell.moment - cell.mass * middle) / deviation;
        double crowded = width > NARROW ? cell.mass * cell.mass : 0;
        // The cube gives even cells to a bell. It fades to the square, or a long tail would take all the cells.
        return cell.mass * width * width * width / (1 + width / 4) + lopsided + 4 * crowded * crowded;
    }
}
