package org.msbn.continuous.refinement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.msbn.network.Scale;

/** A distribution of numbers, made of evenly filled intervals and of points. Immutable. */
public final class Piecewise {
    /** How far a sum of probabilities may miss the share that it stands for. */
    private static final double ROUNDING = 1e-12;

    private final List<Piece> pieces;
    private final double mean;
    private final double deviation;

    /** The probability of an interval, or of a point if the bounds are equal. */
    public record Piece(double low, double high, double mass) {
        double middle() {
            return low / 2 + high / 2;
        }

        double width() {
            return high - low;
        }

        boolean isPoint() {
            return low == high;
        }
    }

    /** Takes pieces that do not overlap, in any order, and scales their masses, whose sum must be positive, to 1. */
    public Piecewise(List<Piece> given) {
        double total = 0;
        for (Piece piece : given) {
            total += piece.mass;
        }
        List<Piece> scaled = new ArrayList<>();
        for (Piece piece : given) {
            if (piece.mass > 0) {
                scaled.add(new Piece(piece.low, piece.high, piece.mass / total));
            }
        }
        scaled.sort(Comparator.comparingDouble(Piece::low).thenComparingDouble(Piece::high));
        pieces = List.copyOf(scaled);
        double sum = 0;
        for (Piece piece : pieces) {
            sum += piece.mass * piece.middle();
        }
        mean = Math.max(low(), Math.min(high(), sum));
        deviation = deviationAbout(mean);
    }

    /** Returns the distribution of a node with intervals or values, from a belief in each state. */
    public static Piecewise of(Scale scale, double[] beliefs) {
        List<Piece> pieces = new ArrayList<>();
        for (int state = 0; state < beliefs.length; state++) {
            pieces.add(new Piece(scale.low(state), scale.high(state), beliefs[state]));
        }
        return new Piecewise(pieces);
    }

    private double deviationAbout(double centre) {
        // In units of the range, so that no square overflows.
        double unit = high() / 2 - low() / 2;
        if (unit == 0) {
            return 0;
        }
        double variance = 0;
        for (Piece piece : pieces) {
            double distance = piece.middle() / unit - centre / unit;
            double width = piece.high / unit - piece.low / unit;
            variance += piece.mass * (distance * distance + width * width / 12);
        }
        return unit * Math.sqrt(variance);
    }

    /** Returns the pieces that have any mass, in rising order. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** Returns the mean. */
    public double mean() {
        return mean;
    }

    /** Returns the standard deviation. */
    public double deviation() {
        return deviation;
    }

    double low() {
        return pieces.get(0).low;
    }

    double high() {
        return pieces.get(pieces.size() - 1).high;
    }

    /** Returns the least possible number at or below which that share of the probability lies. */
    public double quantile(double share) {
        if (share >= 1) {
            return high();
        }
        double below = 0;
        for (Piece piece : pieces) {
            if (below + piece.mass >= share * (1 - ROUNDING)) {
                return piece.low + piece.width() * Math.min(1, (share - below) / piece.mass);
            }
            below += piece.mass;
        }
        return high();
    }

    /** Returns the probability between each two of the rising bounds. A border goes up, and the top bound is inside. */
    public double[] masses(double[] bounds) {
        double[] masses = new double[bounds.length - 1];
        int last = masses.length - 1;
        int first = 0;
        for (Piece piece : pieces) {
            while (first < last && bounds[first + 1] <= piece.low) {
                first++;
            }
            if (piece.isPoint()) {
                masses[first] += piece.low >= bounds[0] && piece.low <= bounds[last + 1] ? piece.mass : 0;
                continue;
            }
            for (int cell = first; cell <= last && bounds[cell] < piece.high; cell++) {
                double overlap = Math.min(piece.high, bounds[cell + 1]) - Math.max(piece.low, bounds[cell]);
                masses[cell] += piece.mass * Math.max(0, overlap) / piece.width();
            }
        }
        return masses;
    }
}
