package org.msbn.benchmarks.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;

class ScaleCaseTest {
    static Stream<Named<ScaleCase>> cases() {
        return Stream.of(
                        ScaleCase.chain(10_000),
                        ScaleCase.naiveBayes(2_000),
                        ScaleCase.noisyOr(1_000),
                        ScaleCase.sparse(30, 10))
                .map(model -> Named.of(model.title(), model));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithItsClosedFormOnASmallStack(ScaleCase model) throws Exception {
        FutureTask<Double> error = new FutureTask<>(() -> model.error(Reasoner.compile(model.network())));
        new Thread(null, error, "small stack", 256 << 10).start();
        assertThat(error.get()).isLessThan(ScaleCase.TOLERANCE);
    }

    @Test
    void tenTimesTheModelTakesTenTimesTheMemory() {
        assertThat(growth(ScaleCase.chain(100), ScaleCase.chain(1_000))).isBetween(9.0, 11.0);
        assertThat(growth(ScaleCase.noisyOr(100), ScaleCase.noisyOr(1_000))).isBetween(9.0, 11.0);
        assertThat(growth(ScaleCase.sparse(30, 3), ScaleCase.sparse(30, 30))).isLessThan(11.0);
    }

    private static double growth(ScaleCase small, ScaleCase large) {
        return (double) Reasoner.compile(large.network()).sizeInBytes()
                / (double) Reasoner.compile(small.network()).sizeInBytes();
    }

    /** Sweeping it row by row leaves cliques of 17 nodes. */
    @Test
    void aGridIsSwept() {
        assertThat(Reasoner.compile(Grids.of(16, 16, 2)).sizeInBytes()).isLessThan(50_000_000);
    }

    @Test
    void aLargeGridIsRefusedWithItsSizeAndItsLargestClique() {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> Reasoner.compile(Grids.of(40, 40, 2)))
                .matches(refusal -> refusal.code() == ErrorCode.ENGINE_TOO_LARGE)
                .withMessageMatching(
                        ".* needs (about|at least) [\\d.]+e\\+\\d+ bytes.* has \\d\\d nodes: r\\d+c\\d+, .*");
    }
}
