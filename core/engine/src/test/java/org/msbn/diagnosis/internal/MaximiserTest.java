package org.msbn.diagnosis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.diagnosis.RandomCase;
import org.msbn.testing.Enumeration;

/** Small models never need options, so both methods are called here by name. */
class MaximiserTest {
    static LongStream seeds() {
        return LongStream.range(0, 300);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void tablesAndOptionsBothFindAMaximum(long seed) {
        RandomCase given = RandomCase.of(seed);
        for (int[] targets : List.of(IntStream.range(0, given.network().size()).toArray(), given.someNodes())) {
            Map<List<Integer>, Double> masses = new HashMap<>();
            Enumeration.forEachWorld(
                    given.network(),
                    given.findings(),
                    (world, weight) -> masses.merge(
                            Arrays.stream(targets).mapToObj(v -> world[v]).toList(), weight, Double::sum));
            Maximiser maximiser = new Maximiser(given.network(), given.findings(), targets);
            for (int[] found :
                    List.of(maximiser.solve(), maximiser.byOptions(1e9).orElseThrow())) {
                assertThat(masses.get(Arrays.stream(found).boxed().toList()))
                        .isCloseTo(Collections.max(masses.values()), withinPercentage(1e-9));
            }
        }
    }
}
