package org.msbn.benchmarks.inference;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;

class AllocationTest {
    @ParameterizedTest(name = "a grid of {0} rows")
    @ValueSource(ints = {2, 7})
    void queriesAllocateNothingWhileTheSameNodesHaveFindings(int rows) {
        Posterior posterior = Reasoner.compile(Grids.of(rows, 7, 3)).newPosterior();
        double[][] cells = posterior.newCells();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            long before = thread.getCurrentThreadAllocatedBytes();
            posterior.observe(cells.length - 2, round % 3);
            posterior.observe(3, round % 2);
            for (int node = 0; node < cells.length; node++) {
                posterior.belief(node, 0);
            }
            posterior.logEvidenceProbability();
            posterior.derivatives(cells);
            posterior.addExpectedCounts(1, cells);
            least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
