package org.msbn.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.Progress;

/** Sums and maxima in any mixture and order, against nested loops. */
class EliminatorTest {
    private static final int VARIABLES = 8;

    private final List<LogFactor> factors = new ArrayList<>();
    private final boolean[] maximised = new boolean[VARIABLES];
    private int[] sizes = {};
    private int[] order = {};

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    /** Makes factors with some zeros, and an order that leaves out the last {@code kept} variables. */
    private Eliminator.Result eliminateAtRandom(long seed, int kept) {
        Random random = new Random(seed * 7919);
        sizes = random.ints(VARIABLES, 1, 6).toArray();
        for (int variable = 0; variable < VARIABLES; variable++) {
            maximised[variable] = random.nextBoolean();
            int[] scope = IntStream.concat(IntStream.of(variable), random.ints(4, 0, VARIABLES))
                    .distinct()
                    .toArray();
            double[] logs = random.doubles((long) Scopes.cells(scope, sizes))
                    .map(value -> Math.log(value < 0.1 ? 0 : value))
                    .toArray();
            factors.add(new LogFactor(scope, logs));
        }
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, VARIABLES - kept).boxed().toList());
        Collections.shuffle(shuffled, random);
        order = shuffled.stream().mapToInt(Integer::intValue).toArray();
        return new Eliminator(sizes, order)
                .sumOrMaximise(factors, v -> maximised[v], v -> maximised[v], new Effort(Progress.NONE));
    }

    /** Returns the value with the first variables of the order eliminated, and the others as in the world. */
    private double byLoops(int count, int[] world) {
        if (count == 0) {
            return Math.exp(factors.stream()
                    .mapToDouble(factor -> factor.logs()[Scopes.cellAt(factor.scope(), sizes, world)])
                    .sum());
        }
        int variable = order[count - 1];
        double value = 0;
        for (world[variable] = 0; world[variable] < sizes[variable]; world[variable]++) {
            double term = byLoops(count - 1, world);
            value = maximised[variable] ? Math.max(value, term) : value + term;
        }
        return value;
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void whatIsLeftIsAJointMessageOverTheVariablesThatStay(long seed) {
        Eliminator.Result result = eliminateAtRandom(seed, (int) seed % 3);
        int[] kept = IntStream.range(order.length, VARIABLES).toArray();
        int[] world = new int[VARIABLES];
        for (int cell = 0; cell < Scopes.cells(kept, sizes); cell++) {
            Scopes.setStates(kept, sizes, cell, world);
            double expected = byLoops(order.length, world.clone());
            assertThat(Math.exp(result.logValue(sizes, world))).isCloseTo(expected, within(1e-12 * expected));
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aBucketGivesTheBestStateForAnyStatesOfTheLaterVariables(long seed) {
        List<Bucket> buckets = eliminateAtRandom(seed, 0).buckets();
        Random random = new Random(seed);
        assertThat(buckets)
                .hasSize((int) Arrays.stream(order).filter(v -> maximised[v]).count());
        for (Bucket bucket : buckets) {
            int turn = Arrays.stream(order).boxed().toList().indexOf(bucket.variable);
            int[] world = Arrays.stream(sizes).map(random::nextInt).toArray();
            double best = byLoops(turn + 1, world.clone());
            world[bucket.variable] = bucket.bestState(world);
            assertThat(byLoops(turn, world)).isCloseTo(best, within(1e-12 * best));
        }
    }
}
