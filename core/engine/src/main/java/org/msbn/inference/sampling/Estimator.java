package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.factor.MemoryBudget;

/**
 * Samples a target until every error is within a tolerance. It starts with a small proposal, and makes a larger one
 * whenever sampling with the best so far would cost more than that. Not thread-safe, and used once.
 */
final class Estimator {
    private static final int FIRST_BOUND = 16;
    private static final int BOUND_GROWTH = 8;
    private static final int LAST_BOUND = 1 << 22;
    private static final double MOST_PROPOSAL_BYTES = 256e6;
    private static final double MOST_BATCH_BYTES = 64e6;

    private static final int TRIAL_BATCHES = 4;
    private static final int LEAST_CASES = 256;
    private static final int MOST_CASES = 8192;
    private static final int BATCHES_PER_ROUND = 8;

    /**
     * Of many 95% intervals some miss. So while it has cost less than this, sampling goes on to half the tolerance, at
     * which hardly any belief is further off than the whole of it.
     */
    private static final double LITTLE_WORK = 1.5e9;

    /** The batches after which a poor showing is believed. */
    private static final int BATCHES_TO_JUDGE = 32;

    /** The batches after which uneven weights are no longer put down to one stray batch. */
    private static final int BATCHES_TO_EVEN_OUT = 128;

    /**
     * A proposal and how it did in a short trial.
     *
     * @param workPerSample the work for each effective sample
     * @param casesPerSample the cases drawn for each effective sample
     */
    private record Candidate(Proposal proposal, double workPerSample, double casesPerSample) {}

    /** The batches, and the error of the logarithm of their mean weight. */
    record Outcome(Tally tally, double logError) {}

    private final Target target;
    private final Readout readout;
    private final double tolerance;
    private final boolean logIsFinal;
    private final Work work;
    private final SplittableRandom random;
    private final MemoryBudget budget = MemoryBudget.current();

    private @Nullable Candidate best;
    private Tally tally;
    private long tallyWork;

    /**
     * Prepares to sample.
     *
     * @param logIsFinal whether the logarithm of the mean weight is itself the answer, so that a large one may have an
     *     error in proportion
     */
    Estimator(Target target, Readout readout, double tolerance, boolean logIsFinal, long seed, Work work) {
        this.logIsFinal = logIsFinal;
        this.target = target;
        this.readout = readout;
        this.tolerance = tolerance;
        this.work = work;
        random = new SplittableRandom(seed);
        tally = new Tally(readout.size());
    }

    /** Returns a tally that can be trusted and is within the tolerance. */
    Outcome run() {
        if (target.reduction.isImpossible()) {
            throw impossible();
        }
        List<int[]> orders = List.of(target.orderForSmallCliques(), target.coreVariables);
        List<Partition> plans = orders.stream()
                .map(order -> new Partition(target, order, FIRST_BOUND, work))
                .toList();
        for (int bound = FIRST_BOUND * BOUND_GROWTH; !plans.isEmpty(); bound *= BOUND_GROWTH) {
            for (Partition plan : plans) {
                if (!isExact()) {
                    tryOut(plan);
                }
            }
            plans = isExact() || bound > LAST_BOUND ? List.of() : affordablePlans(orders, bound);
            double enlarging = plans.stream().mapToDouble(Proposal::workFor).sum();
            if (best != null && sample(best, plans.isEmpty() ? (double) work.left() : enlarging, plans.isEmpty())) {
                return new Outcome(tally, logError());
            }
        }
        throw refusal();
    }

    /** Tells whether the proposal is the target itself, so that the mean weight has no error. */
    private boolean isExact() {
        return best != null && best.proposal.isExact;
    }

    private List<Partition> affordablePlans(List<int[]> orders, int bound) {
        List<Partition> plans = new ArrayList<>();
        for (int[] order : orders) {
            Partition plan = new Partition(target, order, bound, work);
            // The best proposal so far is kept meanwhile.
            double bytes = 1.4 * Proposal.bytesFor(plan);
            if (bytes <= MOST_PROPOSAL_BYTES && budget.allows(bytes) && Proposal.workFor(plan) < work.left() / 4.0) {
                plans.add(plan);
            }
        }
        return plans;
    }

    /** Keeps a proposal if it beats the best. The trial's draws count for nothing else, since choosing biases them. */
    private void tryOut(Partition plan) {
        long start = work.done();
        Proposal proposal = new Proposal(target, plan, work);
        if (proposal.logWeight == Double.NEGATIVE_INFINITY) {
            throw impossible();
        }
        // A proposal that took long to make deserves a closer look.
        Particles batch = newBatch((work.done() - start) / (50.0 * TRIAL_BATCHES * (plan.parts.size() + 1)));
        Tally trial = new Tally(0);
        long before = work.done();
        double drift = 0;
        for (int i = 0; i < TRIAL_BATCHES; i++) {
            if (batch.draw(proposal)) {
                trial.add(batch.logWeight(), batch.effectiveCount(), new double[0]);
                drift += batch.drift() / TRIAL_BATCHES;
            } else {
                drift += batch.count;
            }
        }
        double cases = (double) TRIAL_BATCHES * batch.count;
        // The drift still tells proposals apart where each batch ends as copies of one case.
        double casesPerSample = cases / Math.max(trial.effectiveSamples(), 0.1) + drift;
        double workPerSample = casesPerSample * (double) (work.done() - before) / cases + readout.workPerSample(casesPerSample);
        if (best == null || proposal.isExact || workPerSample < best.workPerSample) {
            best = new Candidate(proposal, workPerSample, casesPerSample);
            tally = new Tally(readout.size());
            tallyWork = 0;
        }
    }

    private Particles newBatch(double wanted) {
        double bytes = Particles.bytesPerCase(target);
        int count = LEAST_CASES;
        while (count < Math.min(wanted, MOST_CASES) && budget.allows(2 * count * bytes)) {
            count *= 2;
        }
        return new Particles(target, (int) Math.max(1, Math.min(count, MOST_BATCH_BYTES / bytes)), random, work);
    }

    /** Adds batches to the tally while there is hope to finish within the allowance, and tells whether it did. */
    private boolean sample(Candidate candidate, double allowance, boolean lastChance) {
        // A belief of one half needs 1 / tolerance² samples.
        if (!lastChance && candidate.workPerSample / (tolerance * tolerance) > 2 * allowance) {
            return false;
        }
        long end = work.done() + (long) Math.min(4 * allowance, (double) work.left());
        Particles batch = newBatch(64 * candidate.casesPerSample);
        while (work.done() < end) {
            long before = work.done();
            if (batch.draw(candidate.proposal)) {
                double worth = Math.min(batch.effectiveCount(), readout.mostCases());
                tally.add(batch.logWeight(), worth, readout.read(batch));
            } else {
                tally.addEmpty();
            }
            tallyWork += work.done() - before;
            if (tally.batches() % BATCHES_PER_ROUND == 0 && tally.batches() >= BATCHES_TO_JUDGE) {
                double excess = largestError() / tolerance;
                if ((excess <= 0.5 || tallyWork > LITTLE_WORK) && isAcceptable()) {
                    return true;
                }
                if (isHopeless() || tallyWork * (excess * excess - 1) > 4.0 * (end - work.done())) {
                    return false;
                }
            }
        }
        // A larger proposal will serve better than errors that only just pass.
        return isAcceptable() && (lastChance || tallyWork > LITTLE_WORK);
    }

    private boolean isHopeless() {
        return !tally.hasWeight() || (tally.batches() >= BATCHES_TO_EVEN_OUT && !tally.isEven());
    }

    private boolean isAcceptable() {
        return tally.isLargeEnough() && tally.isEven() && largestError() <= tolerance;
    }

    private double largestError() {
        return Math.max(
                tally.largestBeliefError(), logError() / (logIsFinal ? Math.max(1, Math.abs(tally.logMean())) : 1));
    }

    private double logError() {
        return isExact() ? 0 : tally.logMeanError();
    }

    private static MsbnException impossible() {
        return new MsbnException(ErrorCode.IMPOSSIBLE_EVIDENCE, "The findings are impossible: their probability is 0.");
    }

    private MsbnException refusal() {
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
                    largestError(),
                    limit);
        }
        return new MsbnException(ErrorCode.ESTIMATE_REFUSED, "No estimate can be trusted: " + reason + ".");
    }
}
