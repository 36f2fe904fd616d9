package org.msbn.inference.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.diagnosis.LargeModels;
import org.msbn.diagnosis.RandomCase;
import org.msbn.inference.Supervision;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.Enumeration;

/** Small models never need options or a search, so the methods are called here by name. */
class MaximiserTest {
    static LongStream seeds() {
        return LongStream.range(0, 300);
    }

    /** Stops the search early, so that it has to resume. */
    private static Optional<int[]> bySearch(Maximiser maximiser) {
        return maximiser
                .planSearch()
                .flatMap(search -> maximiser.bySearch(search, 200).or(() -> maximiser.bySearch(search, 1e9)));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyMethodFindsAMaximum(long seed) {
        RandomCase given = RandomCase.of(seed);
        for (int[] targets : List.of(IntStream.range(0, given.network().size()).toArray(), given.someNodes())) {
            Map<List<Integer>, Double> masses = new HashMap<>();
            Enumeration.forEachWorld(
                    given.network(),
                    given.findings(),
                    (world, weight) -> masses.merge(
                            Arrays.stream(targets).mapToObj(v -> world[v]).toList(), weight, Double::sum));
            Maximiser maximiser = new Maximiser(given.network(), given.findings(), targets, Progress.NONE);
            int[] solved = maximiser.solve();
            for (int[] found : List.of(
                    solved,
                    maximiser.byOptions(1e9).orElseThrow(),
                    bySearch(maximiser).orElse(solved))) {
                assertThat(masses.get(Arrays.stream(found).boxed().toList()))
                        .isCloseTo(Collections.max(masses.values()), withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theSearchExplainsNoisyLeavesThatShareCauses(long seed) {
        RandomCase given = RandomCase.ofTwoLayers(seed, true);
        Map<List<Integer>, Double> masses = new HashMap<>();
        Enumeration.forEachWorld(
                given.network(),
                given.findings(),
                (world, weight) -> masses.put(Arrays.stream(world).boxed().toList(), weight));
        int[] all = IntStream.range(0, given.network().size()).toArray();

        int[] found = bySearch(new Maximiser(given.network(), given.findings(), all, Progress.NONE))
                .orElseThrow();

        assertThat(masses.get(Arrays.stream(found).boxed().toList()))
                .isCloseTo(Collections.max(masses.values()), withinPercentage(1e-9));
    }

    @ParameterizedTest(name = "seed {0}, every {1}th node")
    @CsvSource({"1, 1", "2, 1", "3, 1", "4, 23", "5, 23", "6, 31"})
    void conditioningFindsTheSameStatesInLessMemory(long seed, int step) {
        Random random = new Random(seed);
        Network grid = LargeModels.grid(random, 9);
        Findings findings = LargeModels.observing(grid, random, node -> node >= 76);
        int[] targets =
                IntStream.iterate(0, n -> n < grid.size(), n -> n + step).toArray();
        Maximiser maximiser = new Maximiser(grid, findings, targets, Progress.NONE);
        long tooLittle = 1 << 22;
        while (Supervision.NONE
                .withMemoryLimit(tooLittle)
                .call(() -> maximiser.planTables().fits())) {
            tooLittle = tooLittle * 3 / 4;
        }

        int[] found =
                Supervision.NONE.withMemoryLimit(tooLittle).call(() -> maximiser.byTables(maximiser.planTables()));

        assertThat(found).isEqualTo(maximiser.solve());
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> Supervision.NONE.withMemoryLimit(1000).call(maximiser::solve))
                .withMessageContaining("the limit is 1,000 bytes")
                .returns(ErrorCode.ENGINE_TOO_LARGE, MsbnException::code);
    }

    @Test
    void aSearchThatCannotEndIsGivenUpEarly() {
        Network network = LargeModels.twoLayers(new Random(4), 600, 40, 20);
        int[] all = IntStream.range(0, network.size()).toArray();
        long[] steps = {0};
        Maximiser maximiser = new Maximiser(network, LargeModels.symptoms(40, 0), all, (stage, done, total) -> {
            steps[0] = done;
            return true;
        });

        assertThat(maximiser.bySearch(maximiser.planSearch().orElseThrow(), 2e9))
                .isEmpty();
        assertThat(steps[0]).isLessThan(100_000_000);
    }
}
