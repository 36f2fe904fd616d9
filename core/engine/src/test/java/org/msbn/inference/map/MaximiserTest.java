package org.msbn.inference.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.Progress;
import org.msbn.diagnosis.RandomCase;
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
}
