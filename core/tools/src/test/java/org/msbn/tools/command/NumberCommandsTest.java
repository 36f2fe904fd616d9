package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.msbn.model.Model;
import org.msbn.model.Node;

class NumberCommandsTest extends CommandTestBase {
    /** Netica's levels give Depth intervals, and Fish values. */
    private static final String POND = """
            // ~->[DNET-1]->~
            bnet pond {
            node Depth { kind = NATURE; discrete = FALSE; levels = (0, 2, 5, INFINITY); parents = ();
              probs = (0.2, 0.3, 0.5); };
            node Fish { kind = NATURE; discrete = TRUE; states = (Present, Absent); levels = (1, 0); parents = (Depth);
              probs = ((0.1, 0.9), (0.5, 0.5), (0.8, 0.2)); };
            node Bed { kind = NATURE; discrete = TRUE; states = (Sand, Rock); parents = (); probs = (0.5, 0.5); };
            };
            """;

    @BeforeEach
    void writeModels() throws IOException {
        write("pond.dne", POND);
        Model job = Model.create("job");
        job.nodes().add("Labour").setFormula("NORMAL(100, 30)");
        job.nodes().add("Cost").setFormula("Labour + NORMAL(50, 40)");
        Node over = job.nodes().add("Over", "Yes", "No");
        over.setFormula("Cost > 200");
        job.save(folder.resolve("job.xbn"));
    }

    @Test
    void measurementsFallInTheirIntervals() throws IOException {
        write("measured.csv", "Depth,Bed\n0.4,Sand\n3.5,Sand\n12,Rock\n");

        assertThat(msbn("score pond.dne measured.csv --target Fish").rows())
                .extracting(row -> row.get(2))
                .containsExactly("Fish=Present", "0.1", "0.5", "0.8");
    }

    @Test
    void numbersPickTheStatesOfThoseValues() throws IOException {
        write("state-numbers.csv", "Bed,Fish\nSand,1\nRock,0\n");

        Result scored = msbn("score pond.dne state-numbers.csv --target Depth");

        assertThat(scored.number(1, 4)).isCloseTo(0.701754, within(1e-6));
        assertThat(scored.number(2, 4)).isCloseTo(0.232558, within(1e-6));
    }

    @Test
    void statsHasAColumnForEachPercentileAndWarnsOfAnEndlessInterval() {
        Result stats = msbn("stats pond.dne --percentile 10 --percentile 0.9 --percentile 1%");

        assertThat(stats.rows().get(0)).containsExactly("node", "mean", "sd", "error", "p10", "p90", "p1");
        assertThat(stats.rows()).extracting(row -> row.get(0)).containsExactly("node", "Depth", "Fish");
        assertThat(stats.number(1, 1)).isCloseTo(4.5, within(1e-9));
        assertThat(stats.number(1, 5)).isCloseTo(7.4, within(1e-9));
        assertThat(stats.err()).contains("endless");
    }

    @Test
    void whatHasNoNumberIsRefusedByName() {
        input = "Bed\nSand\n";
        msbn("stats pond.dne --node Bed").failsWith(1, "\"Bed\" stands for no number");
        msbn("score pond.dne - --target mean(Bed)").failsWith(1, "\"Bed\" stands for no number");
        msbn("stats pump.bif").failsWith(1, "No node");
        msbn("stats pond.dne --percentile 101").failsWith(2, "--percentile");
        msbn("beliefs pond.dne --set Depth=-1").failsWith(1, "from 0 to inf");
        msbn("beliefs job.xbn --set Cost=lots").failsWith(1, "needs a number");
        msbn("explain job.xbn").failsWith(1, "--tabulate");
    }

    @Test
    void continuousNodesAreAskedScoredDrawnAndTabulated() throws IOException {
        Result beliefs = msbn("beliefs job.xbn");
        assertThat(beliefs.number(1, 2)).isCloseTo(0.158655, within(0.005));
        assertThat(beliefs.err()).contains("Cost, Labour");
        assertThat(msbn("stats job.xbn --set Cost=250 --node Labour").number(1, 1))
                .isCloseTo(136, within(0.24));

        input = "Id,Labour\na,130\nb,\n";
        Result scored = msbn("score job.xbn - --target mean(Cost),sd(Cost) p90(Cost)");
        assertThat(scored.rows().get(0))
                .isEqualTo(List.of("Id", "Labour", "mean(Cost)", "sd(Cost)", "p90(Cost)", "LogLikelihood"));
        assertThat(scored.number(1, 4)).isCloseTo(180 + 1.281552 * 40, within(0.4));
        assertThat(scored.number(1, 5)).isCloseTo(-0.5 - Math.log(30 * Math.sqrt(2 * Math.PI)), within(0.01));
        assertThat(scored.number(2, 3)).isCloseTo(50, within(0.5));

        msbn("draw job.xbn job.svg --set Labour=130").rows();
        assertThat(Files.readString(folder.resolve("job.svg"))).contains("Cost");

        msbn("convert job.xbn job.dsc --tabulate").rows();
        assertThat(msbn("explain job.dsc").rows()).contains(List.of("Over", "No"));
    }
}
