package org.msbn.inference.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void intervalsHoldTheMeansOfWeightedBatches95TimesIn100() {
        Random random = new Random(0);
        int trials = 2000;
        double beliefsHeld = 0;
        double logsHeld = 0;
        for (int trial = 0; trial < trials; trial++) {
            Tally tally = new Tally(1, false);
            for (int batch = 0; batch < 40; batch++) {
                // Even draws, weighted by 1 + x: the mean weight is 3/2, and the weighted mean 5/9.
                double x = random.nextDouble();
                tally.add(Math.log(1 + x) - 5000, 1000, new double[] {x});
            }
            beliefsHeld += Math.abs(tally.belief(0) - 5.0 / 9) <= tally.beliefError(0) ? 1 : 0;
            logsHeld += Math.abs(tally.logMean() + 5000 - Math.log(1.5)) <= tally.logMeanError() ? 1 : 0;
        }
        assertThat(beliefsHeld / trials).isCloseTo(0.95, within(0.015));
        assertThat(logsHeld / trials).isCloseTo(0.95, within(0.015));
    }

    @Test
    void oneHeavyBatchMakesTheRestUntrustworthy() {
        Tally tally = new Tally(0, false);
        for (int batch = 0; batch < 100; batch++) {
            tally.add(0, 100, new double[0]);
        }
        assertThat(tally.isEven()).isTrue();
        tally.add(Math.log(20), 100, new double[0]);
        assertThat(tally.isEven()).isFalse();
    }

    @Test
    void batchesThatAreCopiesOfOneCaseAreTooFew() {
        Tally tally = new Tally(0, false);
        for (int batch = 0; batch < 100; batch++) {
            tally.add(0, 1, new double[0]);
        }
        assertThat(tally.isLargeEnough()).isFalse();
    }

    @Test
    void aBatchWithoutWeightCountsInTheMean() {
        Tally tally = new Tally(0, false);
        tally.addEmpty();
        tally.add(Math.log(6), 1, new double[0]);
        assertThat(tally.logMean()).isCloseTo(Math.log(3), within(1e-12));
    }
}
