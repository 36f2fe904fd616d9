package org.msbn.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.msbn.formats.Networks;
import org.msbn.network.CaseTable;
import org.msbn.network.Network;
import org.msbn.network.Table;
import org.msbn.testing.SharedFiles;

/** Learning a well-known network back from its own samples. */
@Tag("slow")
class AlarmTest {
    private static final int CASES = 10_000;
    private static final int WELL_SAMPLED = 500;

    private static Network alarm() {
        return Networks.read(SharedFiles.resolve("models/bnlearn/alarm.bif"));
    }

    @Test
    void emRecoversTheWellSampledRows() {
        Network truth = alarm();
        // The same seed draws the same cases, with and without blanks.
        CaseTable complete = Samples.draw(truth, CASES, 0, new Random(1));
        CaseTable blanked = Samples.draw(truth, CASES, 0.2, new Random(1));
        Learned learned = Learner.standard().learnTables(TableLearningTest.withoutNumbers(truth), blanked);
        assertThat(learned.converged()).isTrue();
        int checked = 0;
        for (int node = 0; node < truth.size(); node++) {
            Table table = truth.table(node);
            int[] visits = new int[table.rowCount()];
            for (int i = 0; i < CASES; i++) {
                visits[table.rowOf(Samples.parentStates(truth, node, Samples.states(complete, i)))]++;
            }
            for (int row = 0; row < visits.length; row++) {
                for (int state = 0; visits[row] >= WELL_SAMPLED && state < table.states(); state++, checked++) {
                    double p = table.value(row, state);
                    double pullOfPrior = 1.0 / visits[row];
                    double standardError = Math.sqrt(p * (1 - p) / (0.8 * visits[row]));
                    assertEquals(
                            p,
                            learned.network().table(node).value(row, state),
                            5 * standardError + pullOfPrior,
                            truth.name(node));
                }
            }
        }
        assertThat(checked).isGreaterThan(200);
    }

    @Test
    void searchComesCloseToTheTrueGraphAlsoThroughBlanks() {
        Network truth = alarm();
        CaseTable complete = Samples.draw(truth, CASES, 0, new Random(2));
        double trueScore = StructureLearningTest.bic(complete, truth);
        for (CaseTable cases : new CaseTable[] {complete, Samples.draw(truth, CASES, 0.2, new Random(2))}) {
            Network found = Learner.standard()
                    .withMaxIterations(0)
                    .learnStructure(cases, StructureMethod.SEARCH, null, StructureLearningTest.nodesOf(truth))
                    .network();
            assertThat(StructureLearningTest.bic(complete, found)).isGreaterThan(1.01 * trueScore);
        }
    }
}
