package org.msbn.inference.sampling;

import java.util.SplittableRandom;
import org.msbn.factor.MemoryBudget;

/** One proposal, how it did in a short trial, and the batches that were drawn from it since. Not thread-safe. */
final class Attempt {
    private static final int TRIAL_BATCHES = 4;
    private static final int LEAST_CASES = 256;
    private static final int MOST_CASES = 8192;
    private static final double MOST_BATCH_BYTES = 64e6;

    /** The effective samples that a batch should hold, so that its weight varies little. */
    private static final int SAMPLES_PER_BATCH = 64;

    private static final int BATCHES_PER_ROUND = 8;

    /** The batches after which a poor showing is believed. */
    private static final int BATCHES_TO_JUDGE = 32;

    /** The batches after which uneven weights are no longer put down to one stray batch. */
    private static final int BATCHES_TO_EVEN_OUT = 128;

    /**
     * Of many 95% intervals some miss. So while it has cost less than this, sampling goes on to half the tolerance, at
     * which hardly any belief is further off than the whole of it.
     */
    private static final double LITTLE_WORK = 1.5e9;

    final Partition plan;
    final Proposal proposal;
    final Tally tally;

    /** The work for each effective sample, as the trial found it. */
    final double workPerSample;

    private final Target target;
    private final Readout readout;
    private final SplittableRandom random;
    private final Work work;
    private final double casesPerSample;
    private long spent;

    /** Makes a proposal and tries it. The trial's draws count for nothing else, since choosing by them biases them. */
    Attempt(
            Target target,
            Readout readout,
            Partition plan,
            Proposal.Temper temper,
            SplittableRandom random,
            Work work) {
        this.target = target;
        this.readout = readout;
        this.plan = plan;
        this.random = random;
        this.work = work;
        long start = work.done();
        proposal = new Proposal(target, plan, temper, work);
        if (proposal.logWeight == Double.NEGATIVE_INFINITY) {
            throw Target.impossible();
        }
        tally = new Tally(readout.size(), plan.isExact());
        long made = work.done();
        // A proposal that took long to make deserves a closer look. A case costs some 50 operations for each part.
        Particles batch = newBatch((double) (made - start) / (50.0 * TRIAL_BATCHES * (plan.parts.size() + 1)));
        casesPerSample = tryOut(batch);
        double workPerCase = (double) (work.done() - made) / (TRIAL_BATCHES * batch.count);
        workPerSample = casesPerSample * workPerCase + readout.workPerSample(casesPerSample);
    }

    /** Returns the cases that it takes to make one effective sample. */
    private double tryOut(Particles batch) {
        Tally trial = new Tally(0, false);
        double drift = 0;
        for (int i = 0; i < TRIAL_BATCHES; i++) {
            if (batch.draw(proposal)) {
                trial.add(batch.logWeight(), batch.effectiveCount(), new double[0]);
                drift += batch.drift() / TRIAL_BATCHES;
            } else {
                drift += batch.count;
            }
        }
        // The drift still tells proposals apart where each batch ends as copies of one case.
        return TRIAL_BATCHES * batch.count / Math.max(trial.effectiveSamples(), 0.1) + drift;
    }

    private Particles newBatch(double wanted) {
        double bytes = Particles.bytesPerCase(target);
        int count = LEAST_CASES;
        while (count < Math.min(wanted, MOST_CASES) && mayTake(2 * count * bytes)) {
            count *= 2;
        }
        return new Particles(target, (int) Math.max(1, Math.min(count, MOST_BATCH_BYTES / bytes)), random, work);
    }

    /** Tells whether the run allows that much memory. A little is always allowed: whoever estimates is short of it. */
    static boolean mayTake(double bytes) {
        return bytes <= 16e6 || MemoryBudget.current().allows(bytes);
    }

    /** Adds batches while there is hope to meet the goal within that much work, and tells whether it is met. */
    boolean sample(Goal goal, double allowance) {
        long end = work.done() + (long) Math.min(allowance, (double) work.left());
        Particles batch = newBatch(SAMPLES_PER_BATCH * casesPerSample);
        while (work.done() < end || (work.left() > 0 && goal.isMetBy(tally))) {
            addBatch(batch);
            if (tally.batches() % BATCHES_PER_ROUND == 0 && tally.batches() >= BATCHES_TO_JUDGE) {
                double excess = goal.errorOf(tally) / goal.tolerance();
                if ((excess <= 0.5 || spent > LITTLE_WORK) && goal.isMetBy(tally)) {
                    return true;
                }
                double needed = spent * (excess * excess - 1);
                if (isHopeless() || (excess > 1 && needed > 4.0 * (end - work.done()))) {
                    return false;
                }
            }
        }
        return goal.isMetBy(tally);
    }

    private boolean isHopeless() {
        return !tally.hasWeight() || (tally.batches() >= BATCHES_TO_EVEN_OUT && !tally.isEven());
    }

    /** Adds enough batches for a second opinion on another attempt: some at least, and a quarter of its work. */
    void sampleToCheck(Attempt other) {
        Particles batch = newBatch(SAMPLES_PER_BATCH * casesPerSample);
        while (tally.batches() < BATCHES_TO_JUDGE / 2 || (work.left() > 0 && spent < other.spent / 4)) {
            addBatch(batch);
        }
    }

    private void addBatch(Particles batch) {
        long before = work.done();
        if (batch.draw(proposal)) {
            tally.add(batch.logWeight(), Math.min(batch.effectiveCount(), readout.mostCases()), readout.read(batch));
        } else {
            tally.addEmpty();
        }
        spent += work.done() - before;
    }
}
