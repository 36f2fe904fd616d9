package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.MemoryBudget;
import org.msbn.inference.jointree.kernel.Step;

/**
 * A shape for a component that may be too large for memory. Some variables, the cutset, are held at one state, which
 * shrinks every message that has them; the tree then runs once for each combination of their states, a <i>case</i>.
 * Immutable.
 *
 * @param shape in which each variable of the cutset has one state
 * @param cases the combinations of the states of the cutset; 1 if it is empty
 */
public record Conditioning(Joins shape, double cases) {
    /** More cases would spend their time on the small steps of the tree, which each of them repeats. */
    private static final int MOST_CASES = 1 << 16;

    /** Fresh memory is slow and the host needs some too, so messages are cut down to this size if that costs little. */
    private static final double COMFORTABLE_BYTES = 1 << 27;

    /** How much longer a cut that is not needed may make the work. */
    private static final double AFFORDABLE = 1.15;

    /** A first shape that takes this many times the time allowed is not expected to come within it by annealing. */
    private static final double BEYOND_HOPE = 100;

    /** After a short annealing, a long one is tried on a shape that takes seconds, and at most this many times too long. */
    private static final double NEAR_MISS = 3;

    private static final double WORTH_A_LONG_SEARCH = 1e9;
    private static final int MOST_MOVES = 10_000_000;

    /** Returns the {@link Step#time} of all cases. */
    public double time() {
        return shape.time * cases;
    }

    /** Tells whether the messages fit and the work is allowed. Without a cutset, any amount of work is. */
    public boolean fits(MemoryBudget budget, double mostTime) {
        return budget.allows(shape.bytes()) && (cases == 1 || (cases <= MOST_CASES && time() <= mostTime));
    }

    /** Searches for a shape that {@link #fits}, from a first one. If there is none, the result has no cutset. */
    public static Conditioning of(ComponentPlan plan, Joins first, MemoryBudget budget, double mostTime) {
        Conditioning uncut = new Conditioning(first, 1);
        if (ShapeSearch.isWorthASearch(plan, first) && first.time < BEYOND_HOPE * mostTime) {
            Joins shape = Rotations.improve(first, ShapeSearch.EFFORT, Rotations.USUAL_MOVES);
            boolean worthLonger = shape.time > WORTH_A_LONG_SEARCH && shape.time < NEAR_MISS * mostTime;
            uncut = new Conditioning(worthLonger ? Rotations.improve(shape, ShapeSearch.EFFORT, MOST_MOVES) : shape, 1);
        }
        Conditioning best = uncut;
        while (best.shape.bytes() > COMFORTABLE_BYTES || !budget.allows(2 * best.shape.bytes())) {
            int variable = best.cheapestCut(plan);
            if (variable < 0 || best.time() > mostTime || best.cases > MOST_CASES) {
                break;
            }
            Conditioning next = best.cutting(variable);
            // A collector may not be able to give two large arrays all that the budget allows, so half of that is the
            // aim.
            boolean mustShrink = !MemoryBudget.ofHeap().allows(2 * best.shape.bytes());
            boolean tooDear = !mustShrink && next.time() > AFFORDABLE * best.time();
            if (best.fits(budget, mostTime) && (tooDear || !next.fits(budget, mostTime))) {
                break;
            }
            best = next;
        }
        return best.fits(budget, mostTime) ? best : uncut;
    }

    private Conditioning cutting(int variable) {
        Joins cut =
                Rotations.improve(shape.withOneStateFor(variable), ShapeSearch.EFFORT / 8, Rotations.USUAL_MOVES / 4);
        return new Conditioning(cut, cases * shape.sizes[variable]);
    }

    /** Returns the variable that saves the most memory for the time that it adds, or -1 if none saves any. */
    private int cheapestCut(ComponentPlan plan) {
        double[] cellsWith = new double[shape.sizes.length];
        double[] timeWith = new double[shape.sizes.length];
        double cells = 0;
        for (int node = 0; node < shape.nodes(); node++) {
            cells += shape.cells[node];
            for (int variable : shape.scopes[node]) {
                cellsWith[variable] += shape.cells[node];
            }
            if (shape.left[node] >= 0) {
                int[] left = shape.scopes[shape.left[node]];
                for (int variable : left) {
                    timeWith[variable] += shape.time(node);
                }
                for (int variable : shape.scopes[shape.right[node]]) {
                    timeWith[variable] += Arrays.binarySearch(left, variable) < 0 ? shape.time(node) : 0;
                }
            }
        }
        for (int variable : plan.weighted) {
            cellsWith[variable] = 0; // Its leaf is not sliced.
        }
        int best = -1;
        double bestGain = 0;
        for (int variable = 0; variable < cellsWith.length; variable++) {
            int states = shape.sizes[variable];
            double saved = -StrictMath.log(1 - cellsWith[variable] / cells * (states - 1) / states);
            double added = StrictMath.log(states - (states - 1) * timeWith[variable] / Math.max(1, shape.time));
            double gain = saved / (added + 0.02);
            if (gain > bestGain) {
                best = variable;
                bestGain = gain;
            }
        }
        return best;
    }
}
