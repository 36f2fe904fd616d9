package org.msbn.learning.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.msbn.Progress;
import org.msbn.network.CaseTable;
import org.msbn.network.Variable;

/** Column 2 copies column 0, column 1 nearly does, and column 3 is noise. */
class ThinningTest {
    private final Columns data = columns();
    private final Graph graph = new Graph(4);
    private final Graph required = new Graph(4);

    private static Columns columns() {
        List<Variable> variables = Stream.of("a", "b", "c", "d")
                .map(name -> Variable.of(name, "0", "1"))
                .toList();
        CaseTable.Builder cases = CaseTable.builder(variables);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            int a = random.nextInt(2);
            cases.add(a, random.nextInt(10) == 0 ? 1 - a : a, a, random.nextInt(2));
        }
        return new Columns(cases.build());
    }

    private Graph thinned(double mostCells) {
        graph.set(0, 1, true);
        graph.set(0, 2, true);
        graph.set(3, 2, true);
        return new Thinning(data, mostCells).thin(graph, required, new BicScores(data, 1), Progress.NONE);
    }

    @Test
    void aGraphThatFitsStays() {
        assertThat(thinned(100)).isSameAs(graph);
    }

    @Test
    void theWeakestArcGoesFirst() {
        Graph thin = thinned(13);
        assertThat(List.of(thin.has(0, 1), thin.has(0, 2), thin.has(3, 2))).containsExactly(true, true, false);
    }

    @Test
    void aRequiredArcStays() {
        required.set(3, 2, true);
        Graph thin = thinned(11);
        assertThat(List.of(thin.has(0, 1), thin.has(0, 2), thin.has(3, 2))).containsExactly(false, false, true);
        assertThat(thinned(9)).isSameAs(graph);
    }
}
