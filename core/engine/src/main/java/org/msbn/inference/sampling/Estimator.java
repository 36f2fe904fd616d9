package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.sampling.Proposal.Temper;

/**
 * Samples a target until a goal is met. It starts with a small proposal, and makes a larger one whenever sampling with the
 * best so far would cost more than that. A bold proposal can overlook a whole region, and no spread among its own samples
 * shows it, so its result stands only if a cautious one does not contradict it. Not thread-safe, and used once.
 */
final class Estimator {
    private static final int FIRST_BOUND = 16;
    private static final int BOUND_GROWTH = 8;
    private static final double MOST_PROPOSAL_BYTES = 256e6;

    private final Target target;
    private final Readout readout;
    private final Goal goal;
    private final SplittableRandom random;
    private final Work work;

    private Temper temper = Temper.BOLD;
    private Attempt best;

    Estimator(Target target, Readout readout, Goal goal, SplittableRandom random, Work work) {
        this.target = target;
        this.readout = readout;
        this.goal = goal;
        this.random = random;
        this.work = work;
        if (target.reduction.isImpossible()) {
            throw Target.impossible();
        }
        best = attempt(new Partition(target, target.coreVariables, FIRST_BOUND, work));
    }

    /** Returns a tally that meets the goal, from a proposal whose tables grow to at most that many cells. */
    Tally run(int lastBound) {
        List<int[]> orders = List.of(target.orderForSmallCliques(), target.coreVariables);
        List<Partition> plans = List.of(new Partition(target, orders.get(0), FIRST_BOUND, work));
        for (int bound = FIRST_BOUND * BOUND_GROWTH; !plans.isEmpty(); bound *= BOUND_GROWTH) {
            plans.forEach(this::keepIfBetter);
            plans = best.plan.isExact() || bound > lastBound ? List.of() : affordablePlans(orders, bound);
            if (plans.isEmpty() ? finish() : finishSoonerThan(plans)) {
                return best.tally;
            }
        }
        throw refusal();
    }

    private Attempt attempt(Partition plan) {
        return new Attempt(target, readout, plan, temper, random, work);
    }

    private void keepIfBetter(Partition plan) {
        if (!best.plan.isExact()) {
            Attempt other = attempt(plan);
            best = plan.isExact() || other.workPerSample < best.workPerSample ? other : best;
        }
    }

    private List<Partition> affordablePlans(List<int[]> orders, int bound) {
        List<Partition> plans = new ArrayList<>();
        for (int[] order : orders) {
            Partition plan = new Partition(target, order, bound, work);
            // The best proposal so far is kept meanwhile.
            double bytes = 1.4 * Proposal.bytesFor(plan);
            if (bytes <= MOST_PROPOSAL_BYTES && Attempt.mayTake(bytes) && Proposal.workFor(plan) < work.left() / 4.0) {
                plans.add(plan);
            }
        }
        return plans;
    }

    /** Tries to meet the goal with the best proposal, unless that looks dearer than making the larger ones. */
    private boolean finishSoonerThan(List<Partition> larger) {
        double enlarging = larger.stream().mapToDouble(Proposal::workFor).sum();
        // A belief of one half needs 1 / tolerance² samples.
        double sampling = best.workPerSample / (goal.tolerance() * goal.tolerance());
        return sampling <= 2 * enlarging && best.sample(goal, 4 * enlarging) && isConfirmed();
    }

    /** Tries to meet the goal with all the work that is left, less a share for the second opinion. */
    private boolean finish() {
        if (best.sample(goal, (needsSecondOpinion() ? 0.75 : 1) * work.left())) {
            return isConfirmed() || finish();
        }
        if (needsSecondOpinion() && !(best.tally.hasWeight() && best.tally.isEven()) && work.left() > 0) {
            temper = Temper.CAUTIOUS;
            best = attempt(best.plan);
            return finish();
        }
        return false;
    }

    private boolean needsSecondOpinion() {
        return temper == Temper.BOLD && !best.plan.isExact();
    }

    /** Tells whether the best attempt's result stands. If not, only cautious proposals are used from here on. */
    private boolean isConfirmed() {
        if (needsSecondOpinion()) {
            temper = Temper.CAUTIOUS;
            Attempt second = attempt(best.plan);
            second.sampleToCheck(best);
            if (second.tally.contradicts(best.tally)) {
                best = second;
                return false;
            }
        }
        return true;
    }

    private MsbnException refusal() {
        Tally tally = best.tally;
        String limit = "the limit of work (setting MSBN_MAX_ESTIMATE_WORK)";
        String reason;
        if (tally.batches() > 0 && !tally.hasWeight()) {
            reason = "no sample agreed with the findings, which may be impossible";
        } else if (!tally.isEven()) {
            reason = "a few samples carry most of the weight, so the errors cannot be known";
        } else if (!tally.isLargeEnough()) {
            reason = "too few effective samples can be drawn within " + limit;
        } else {
            reason = String.format(
                    Locale.ROOT,
                    "its error is %.2g, and would not reach the tolerance within %s. Ask for a larger tolerance",
                    goal.errorOf(tally),
                    limit);
        }
        return new MsbnException(ErrorCode.ESTIMATE_REFUSED, "No estimate can be trusted: " + reason + ".");
    }
}
