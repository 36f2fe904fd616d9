package org.msbn.clients.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

class ProjectCostSampleTest {
    private static final Pattern FIGURE = Pattern.compile("(?:mean|deviation|percentile) (\\d+)");

    /** The figures come from 150,000 draws of a separate simulation. The script rounds to whole numbers. */
    @Test
    void theScriptGoesFromJudgementToAPercentile() {
        List<String> lines = Wine.installed()
                .cscript(Bits.X64, Project.MODULE.resolve("samples/vbscript/project-cost.vbs"))
                .succeeded()
                .lines();

        assertThat(FIGURE.matcher(String.join("\n", lines))
                        .results()
                        .mapToDouble(figure -> Double.parseDouble(figure.group(1)))
                        .toArray())
                .containsExactly(
                        new double[] {116.9, 27.2, 154.0, 129.0, 28.3, 167.6, 113.2, 22.4, 144.0}, within(1.0));
    }
}
