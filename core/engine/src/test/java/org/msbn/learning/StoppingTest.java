package org.msbn.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.LargeModels;
import org.msbn.inference.Reasoner;
import org.msbn.inference.Supervision;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/** Each job would take far longer than the pause between two reports. The listener cancels when it hears of its stage. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private final Random random = new Random(1);

    /** Returns the total that the stage reported. */
    private static long cancelIn(String wanted, Runnable job) {
        List<Long> totals = new ArrayList<>();
        Supervision impatient =
                Supervision.NONE.withProgress((stage, done, total) -> !(stage.equals(wanted) && totals.add(total)));
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> impatient.run(job))
                .returns(ErrorCode.CANCELLED, MsbnException::code);
        assertThat(totals).hasSize(1);
        return totals.get(0);
    }

    @Test
    void em() {
        Network grid = LargeModels.grid(random, 12);
        CaseTable cases = Samples.draw(grid, 3000, 0.7, random);
        Learner learner = Learner.standard().withThreads(2).withTolerance(0);

        assertThat(cancelIn("EM iterations", () -> learner.learnTables(grid, cases)))
                .isEqualTo(500);
    }

    @Test
    void theSearchForArcs() {
        CaseTable cases = Samples.draw(LargeModels.grid(random, 25), 1000, 0, random);

        assertThat(cancelIn(
                        "search turns", () -> Learner.standard().learnStructure(cases, StructureMethod.SEARCH, null)))
                .isPositive();
    }

    @Test
    void theTreeOfTan() {
        CaseTable cases = Samples.draw(LargeModels.grid(random, 60), 200, 0, random);

        assertThat(cancelIn("nodes joined", () -> Learner.standard().learnStructure(cases, StructureMethod.TAN, "g0")))
                .isEqualTo(3599);
    }

    @Test
    void scoring() {
        Reasoner reasoner = Reasoner.of(LargeModels.grid(random, 4));
        Cases endless = Analysis.of(reasoner, Findings.none()).sample(Long.MAX_VALUE, 1);

        assertThat(cancelIn("cases", () -> Scorer.of(reasoner, List.of("g0")).score(endless, (row, scores) -> {})))
                .isEqualTo(-1);
    }

    @Test
    void sampling() {
        Analysis analysis = Analysis.of(Reasoner.of(LargeModels.grid(random, 4)), Findings.none());
        Runnable readAll = () -> {
            try (Cases.Cursor cursor = analysis.sample(1L << 40, 1).open()) {
                while (cursor.next() != null) {}
            }
        };

        assertThat(cancelIn("cases drawn", readAll)).isEqualTo(1L << 40);
    }

    @Test
    void explaining() {
        Network grid = LargeModels.grid(random, 17);
        Analysis analysis = Analysis.of(Reasoner.of(grid), Findings.of("g0", "on"));
        double before = analysis.jointBelief(Map.of("g1", "on"));

        assertThat(cancelIn(
                        "eliminations",
                        () -> Supervision.NONE.withMemoryLimit(1 << 23).run(analysis::mostProbable)))
                .isGreaterThan(1);
        assertThat(analysis.jointBelief(Map.of("g1", "on"))).isEqualTo(before);
    }
}
