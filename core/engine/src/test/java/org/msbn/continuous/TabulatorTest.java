package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.msbn.definition.Definition;
import org.msbn.definition.Definition.Node;
import org.msbn.inference.Reasoner;
import org.msbn.network.Scale;

class TabulatorTest {
    private static double[] beliefs(Definition definition, String node) {
        return Reasoner.of(definition.toNetwork()).newPosterior().beliefs(node);
    }

    @Test
    void aNodeKeepsItsOwnIntervals() {
        Node own = Node.continuous("X", "UNIFORM(0, 10)").withScale(Scale.intervals(0, 2, 8));
        Definition tabulated = Tabulator.tabulate(Models.with(List.of(own)));
        assertEquals(own.scale(), tabulated.node("X").scale());
        assertArrayEquals(new double[] {0.25, 0.75}, beliefs(tabulated, "X"), 1e-9);
    }

    @Test
    void otherNodesGetValuesOrRoundIntervalsThatKeepTheirStatistics() {
        Definition tabulated = Tabulator.tabulate(Models.of(
                "Rate: 2",
                "N: BERNOULLI(0.25)",
                "A: NORMAL(100, 10)",
                "E: EXPONENTIAL(1)",
                "R: SQRT(E)",
                "B: Rate * A + 20 * N"));
        assertFalse(tabulated.hasContinuousNodes());
        assertEquals(Scale.values(2), tabulated.node("Rate").scale());
        assertEquals(Scale.values(0, 1), tabulated.node("N").scale());
        assertEquals("68 to 70", tabulated.node("A").states().get(1));
        Statistics b = Statistics.of("B", tabulated.node("B").scale(), beliefs(tabulated, "B"));
        assertEquals(205, b.mean(), 0.2);
        assertEquals(Math.sqrt(475), b.standardDeviation(), 0.2);
    }
}
