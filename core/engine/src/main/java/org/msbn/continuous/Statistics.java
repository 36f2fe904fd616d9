package org.msbn.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.continuous.refinement.Piecewise;
import org.msbn.internal.Messages;
import org.msbn.network.Cells;
import org.msbn.network.Scale;

/** What is believed of the number that a node stands for. Immutable. */
public final class Statistics {
    private final Piecewise distribution;
    private final double error;
    private final List<String> warnings;

    Statistics(Piecewise distribution, double error, List<String> warnings) {
        this.distribution = distribution;
        this.error = error;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Returns the statistics of a node with intervals or values. An interval counts as evenly filled, and an endless one
     * as wide as its neighbour.
     *
     * @param node its name, for messages
     * @param beliefs one for each state
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT} if the node has no numbers or the beliefs do not fit;
     *     {@link ErrorCode#IMPOSSIBLE_EVIDENCE} if all beliefs are 0
     */
    public static Statistics of(String node, Scale scale, double... beliefs) {
        checkNumeric(node, scale);
        if (beliefs.length != scale.size()
                || !Arrays.stream(beliefs).allMatch(belief -> belief >= 0 && Double.isFinite(belief))) {
            throw invalid("Node " + Messages.quote(node) + " needs " + Messages.counted(scale.size(), "belief")
                    + ", finite and not negative.");
        }
        if (Arrays.stream(beliefs).allMatch(belief -> belief == 0)) {
            throw impossible(node);
        }
        boolean endless =
                IntStream.range(0, beliefs.length).anyMatch(state -> beliefs[state] > 0 && scale.isEndless(state));
        List<String> warnings = endless
                ? List.of("Node " + Messages.quote(node)
                        + " has an endless interval, which counts as wide as its neighbour.")
                : List.of();
        return new Statistics(Piecewise.of(scale, beliefs), 0, warnings);
    }

    static void checkNumeric(String node, Scale scale) {
        if (scale.kind() == Scale.Kind.NONE) {
            throw invalid("Node " + Messages.quote(node) + " stands for no number. Give it intervals or values.");
        }
    }

    static MsbnException impossible(String node) {
        return new MsbnException(
                ErrorCode.IMPOSSIBLE_EVIDENCE,
                "The findings are impossible, so " + Messages.quote(node) + " has no statistics.");
    }

    private static MsbnException invalid(String message) {
        return new MsbnException(ErrorCode.INVALID_ARGUMENT, message);
    }

    Piecewise distribution() {
        return distribution;
    }

    /** Returns the mean. */
    public double mean() {
        return distribution.mean();
    }

    /** Returns the standard deviation. */
    public double standardDeviation() {
        return distribution.deviation();
    }

    /**
     * Returns the least possible number at or below which a share of the probability lies: 0.9 gives the 90th percentile.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT} unless the share is from 0 to 1
     */
    public double percentile(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw invalid("A percentile needs a share from 0 to 1, such as 0.9, but got " + Cells.text(share) + ".");
        }
        return distribution.quantile(share);
    }

    /** Returns how far the mean may be off, in the node's own unit. It is 0 if no continuous node took part. */
    public double error() {
        return error;
    }

    /** Returns what a user must be told with these numbers, such as that they miss the usual accuracy. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns the probability of each of so many bars of equal width from {@code low} to {@code high}. A border belongs
     * to the higher bar, and {@code high} is inside. What lies outside is left out.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT} unless there is a bar and the range is finite and rises
     */
    public double[] histogram(double low, double high, int bars) {
        if (bars < 1 || !(low < high) || !Double.isFinite(high - low)) {
            throw invalid("A histogram needs at least one bar, and a finite range that rises.");
        }
        Limit.ARRAY_CELLS.check(bars, () -> "The histogram");
        double[] bounds = new double[bars + 1];
        Arrays.setAll(bounds, bound -> bound == bars ? high : low + (high - low) * bound / bars);
        return distribution.masses(bounds);
    }

    @Override
    public String toString() {
        return "mean " + mean() + ", deviation " + standardDeviation() + ", error " + error;
    }
}
