package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.Scale;

class StatisticsTest {
    @Test
    void anIntervalIsEvenlyFilled() {
        Statistics age = Statistics.of("Age", Scale.intervals(0, 10, 30), 0.5, 0.5);
        assertEquals(12.5, age.mean(), 1e-12);
        assertEquals(Math.sqrt(56.25 + 500.0 / 24), age.standardDeviation(), 1e-12);
        assertEquals(26, age.percentile(0.9), 1e-12);
        assertEquals(0, age.percentile(0));
        assertEquals(30, age.percentile(1));
        assertArrayEquals(new double[] {0.5, 0.25, 0.25}, age.histogram(0, 30, 3), 1e-12);
        assertEquals(0, age.error());
        assertEquals(List.of(), age.warnings());
    }

    @Test
    void fallingBoundsAndUnsortedValuesAreTakenInRisingOrder() {
        assertEquals(5, Statistics.of("A", Scale.intervals(30, 10, 0), 0.2, 0.8).percentile(0.4), 1e-12);
        Statistics count = Statistics.of("N", Scale.values(2, 0, 1), 0.2, 0.7, 0.1);
        assertEquals(0.5, count.mean(), 1e-12);
        assertEquals(1, count.percentile(0.8));
        assertEquals(2, count.percentile(0.81));
        assertArrayEquals(new double[] {0.7, 0.3}, count.histogram(0, 2, 2), 1e-12);
    }

    @Test
    void anEndlessIntervalIsAsWideAsItsNeighbourAndSaysSo() {
        Scale scale = Scale.intervals(0, 10, Double.POSITIVE_INFINITY);
        assertEquals(10, Statistics.of("A", scale, 0.5, 0.5).mean(), 1e-12);
        assertEquals(1, Statistics.of("A", scale, 0.5, 0.5).warnings().size());
        assertEquals(List.of(), Statistics.of("A", scale, 1, 0).warnings());
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        Scale scale = Scale.values(1, 2);
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> Statistics.of("A", Scale.NONE, 1));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> Statistics.of("A", scale, 1));
        assertRefused(ErrorCode.IMPOSSIBLE_EVIDENCE, () -> Statistics.of("A", scale, 0, 0));
        assertRefused(
                ErrorCode.INVALID_ARGUMENT,
                () -> Statistics.of("A", scale, 1, 0).percentile(90));
        assertRefused(
                ErrorCode.INVALID_ARGUMENT,
                () -> Statistics.of("A", scale, 1, 0).histogram(1, 1, 3));
    }

    private static void assertRefused(ErrorCode code, Executable call) {
        assertEquals(code, assertThrows(MsbnException.class, call).code());
    }
}
