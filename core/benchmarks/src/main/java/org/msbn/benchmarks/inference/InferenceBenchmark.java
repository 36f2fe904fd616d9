package org.msbn.benchmarks.inference;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The common queries, on a grid small enough for fixed trees and on one that is planned for its findings. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class InferenceBenchmark {
    private static final int STATES = 3;
    private static final int COLUMNS = 16;

    /** The shorter side of the grid. */
    @Param({"3", "8"})
    public int rows;

    private final Random random = new Random(0);
    private Network network;
    private Posterior posterior;
    private int[] states;

    /** Creates the state of one thread. */
    public InferenceBenchmark() {}

    /** Compiles the grid, and observes every fifth node. */
    @Setup
    public void prepare() {
        network = Grids.of(rows, COLUMNS, STATES);
        posterior = Reasoner.compile(network).newPosterior();
        states = new int[network.size()];
        sameNodesNewStates();
    }

    /** Compiles, and computes all prior beliefs. */
    @Benchmark
    public double compile() {
        return allBeliefs(Reasoner.compile(network).newPosterior());
    }

    /** Takes new numbers for one table, as after an edit. */
    @Benchmark
    public Reasoner editOneTable() {
        return posterior.reasoner().withTables(network.withTable(1, network.table(2)));
    }

    /** Observes a random fifth of the nodes, and computes all beliefs. */
    @Benchmark
    public double newNodes() {
        Arrays.setAll(states, node -> random.nextInt(5) == 0 ? random.nextInt(STATES) : Findings.UNOBSERVED);
        posterior.observeAll(states);
        return allBeliefs(posterior);
    }

    /** Observes the same nodes in new states, and computes all beliefs. This allocates nothing. */
    @Benchmark
    public double sameNodesNewStates() {
        for (int node = 0; node < states.length; node++) {
            states[node] = node % 5 == 4 ? random.nextInt(STATES) : Findings.UNOBSERVED;
        }
        posterior.observeAll(states);
        return allBeliefs(posterior);
    }

    /** Changes one finding, and computes one belief. This allocates nothing. */
    @Benchmark
    public double changeOneFinding() {
        int node = 5 * random.nextInt(states.length / 5) + 4;
        posterior.observe(node, (posterior.observedState(node) + 1) % STATES);
        return posterior.belief(0, 0);
    }

    private double allBeliefs(Posterior asked) {
        double sum = 0;
        for (int node = 0; node < states.length; node++) {
            sum += asked.belief(node, 0);
        }
        return sum;
    }
}
