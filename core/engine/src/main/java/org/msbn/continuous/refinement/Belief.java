package org.msbn.continuous.refinement;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msbn.continuous.refinement.Piecewise.Piece;
import org.msbn.network.Scale;

/** What is believed of one node: the probability of each of its states, and the distribution of its number. Immutable. */
public final class Belief {
    private static final double[] PERCENTILES = {0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99};

    private final double[] states;
    private final double outside;
    private final @Nullable Piecewise number;

    Belief(Marginal marginal) {
        Vertex vertex = marginal.vertex();
        Scale scale = vertex.scale();
        double[] masses = marginal.masses();
        double total = Arrays.stream(masses).sum();
        if (vertex.continuous) {
            number = marginal.smoothed();
            masses = new double[vertex.states()];
            for (Piece cell : marginal.cells()) {
                int state = scale.stateOf(cell.middle());
                if (state != Scale.OUTSIDE) {
                    masses[state] += cell.mass();
                }
            }
        } else {
            number = scale.kind() == Scale.Kind.NONE ? null : Piecewise.of(scale, masses);
        }
        double inside = Arrays.stream(masses).sum();
        states = Arrays.stream(masses)
                .map(mass -> inside > 0 ? mass / inside : 0)
                .toArray();
        outside = states.length == 0 ? 0 : 1 - inside / total;
    }

    /** Returns the probability of each state, given that the node is in one. */
    public double[] states() {
        return states.clone();
    }

    /** Returns the probability that a continuous node lies outside its intervals. */
    public double outside() {
        return outside;
    }

    /** Returns the distribution of the node's number, if it stands for one. */
    public Optional<Piecewise> number() {
        return Optional.ofNullable(number);
    }

    /** How far two beliefs are apart: in a state's probability, in mean or deviation, and in a percentile. */
    record Distance(double probability, double moments, double percentiles) {
        Distance orLarger(Distance other) {
            return new Distance(
                    Math.max(probability, other.probability),
                    Math.max(moments, other.moments),
                    Math.max(percentiles, other.percentiles));
        }
    }

    Distance from(Belief other) {
        double probability = 0;
        for (int state = 0; state < states.length; state++) {
            probability = Math.max(probability, Math.abs(states[state] - other.states[state]));
        }
        Piecewise own = number;
        Piecewise theirs = other.number;
        if (own == null || theirs == null) {
            return new Distance(probability, 0, 0);
        }
        double moments = Math.max(Math.abs(own.mean() - theirs.mean()), Math.abs(own.deviation() - theirs.deviation()));
        double percentiles = 0;
        for (double share : PERCENTILES) {
            // At a gap between two humps or points, the least change of probability moves a percentile across it.
            double at = own.quantile(share);
            double beyond = Math.max(theirs.quantile(share - 1e-5) - at, at - theirs.quantile(share + 1e-5));
            percentiles = Math.max(percentiles, beyond);
        }
        return new Distance(probability, moments, percentiles);
    }
}
