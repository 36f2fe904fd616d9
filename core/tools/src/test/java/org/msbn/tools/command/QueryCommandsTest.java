package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.msbn.formats.Networks;
import org.msbn.network.Network;
import org.msbn.network.Variable;

class QueryCommandsTest extends CommandTestBase {
    private static final double WORN = 0.6 * 0.05 + 0.4 * 0.45;
    private static final double WORN_IF_LOUD = WORN * 0.8 / (WORN * 0.8 + (1 - WORN) * 0.1);

    @Test
    void beliefsFollowBayesRule() {
        Result result = msbn("beliefs pump.bif --set noise=LOUD --node Bearing");
        assertThat(result.rows()).hasSize(3).startsWith(List.of("node", "state", "belief"));
        assertThat(result.rows().get(2)).startsWith("Bearing", "Worn");
        assertThat(result.number(2, 2)).isCloseTo(WORN_IF_LOUD, within(1e-14));
        assertThat(result.err()).isEmpty();
        assertThat(msbn("beliefs pump.bif").rows()).hasSize(18);
    }

    @Test
    void aLikelihoodWeighsTheStates() {
        assertThat(msbn("beliefs pump.bif --likelihood Bearing=0.1,0.8 --node Bearing")
                        .number(2, 2))
                .isCloseTo(WORN_IF_LOUD, within(1e-14));
        msbn("beliefs pump.bif --likelihood Bearing=1,2,3").failsWith(1, "Bearing");
        msbn("beliefs pump.bif --likelihood Bearing").failsWith(2, "a weight for each state");
    }

    @Test
    void eachFormatShowsTheSameRows() {
        String line = "beliefs pump.bif --node Load";
        assertThat(msbn(line + " --format csv").out().lines())
                .containsExactly("node,state,belief", "Load,Light,0.5", "Load,Heavy,0.5");
        assertThat(msbn(line + " --format json").out()).isEqualTo("""
                [
                  {"node": "Load", "state": "Light", "belief": 0.5},
                  {"node": "Load", "state": "Heavy", "belief": 0.5}
                ]
                """);
        terminal = true;
        assertThat(msbn(line).out().lines())
                .containsExactly(
                        "node  state    belief",
                        "----  -----  --------",
                        "Load  Light  0.500000",
                        "Load  Heavy  0.500000");
    }

    @Test
    void namesMayHoldAnything() {
        Network network = Network.builder()
                .add(Variable.of("a", "x", "<=5"), List.of(), 0.5, 0.5)
                .add(Variable.of("a=b", "c=d", "é\"\\"), List.of(), 0.5, 0.5)
                .add(Variable.of("@高", "-1", "1"), List.of(), 0.5, 0.5)
                .build();
        Networks.write(network, folder.resolve("odd.xbn"));
        assertThat(msbn("beliefs odd.xbn --set a=<=5 --set a=b=c=d --set @高=-1 --format json")
                        .out())
                .contains(
                        "\"a\", \"state\": \"<=5\", \"belief\": 1}",
                        "\"a=b\", \"state\": \"c=d\", \"belief\": 1}",
                        "\"é\\\"\\\\\", \"belief\": 0}",
                        "\"@高\", \"state\": \"-1\", \"belief\": 1}");
    }

    @Test
    void aSlipInANameGetsASuggestion() {
        msbn("beliefs pump.bif --set Niose=Loud").failsWith(1, "Did you mean \"Noise\"?");
        msbn("beliefs pump.bif --set Noise=Luod").failsWith(1, "Did you mean \"Loud\"?", "Quiet, Loud");
        msbn("beliefs pump.bif --node Baering").failsWith(1, "Did you mean \"Bearing\"?");
        msbn("beliefs pump.bif --set Noise=Loud --set Noise=Quiet").failsWith(1, "two different findings");
    }

    @Test
    void impossibleFindingsAreNamedByEveryCommand() {
        Network network = Network.builder()
                .add(Variable.of("A", "a", "b"), List.of(), 0.5, 0.5)
                .add(Variable.of("B", "a", "b"), List.of("A"), 1, 0, 0, 1)
                .build();
        Networks.write(network, folder.resolve("copy.xbn"));
        for (String command : List.of("beliefs", "explain", "recommend", "sample", "draw -o a.svg")) {
            Result result = msbn(command + " copy.xbn --set A=a B=b");
            result.failsWith(1, "impossible");
            assertThat(result.out()).isEmpty();
        }
    }

    @Test
    void explainsABelief() {
        Result result = msbn("explain pump.bif --target Bearing=Worn --set Noise=Loud --set Load=Heavy");
        assertThat(result.rows().get(1)).startsWith("Noise", "Loud");
        assertThat(result.number(1, 2)).isCloseTo(WORN, within(1e-12));
        assertThat(result.number(1, 3)).isCloseTo(WORN_IF_LOUD - WORN, within(1e-12));
        assertThat(msbn("explain pump.bif --target Bearing --set Noise=Loud").err())
                .contains("Bearing=Worn is 0.680162");
        assertThat(msbn("explain pump.bif --target Bearing=Worn --sensitivity 3")
                        .rows())
                .hasSize(4);
        assertThat(msbn("explain pump.bif --set Noise=Loud Vibration=High").rows())
                .contains(List.of("Bearing", "Worn"));
    }

    @Test
    void recommendsByLabelsOrByTarget() throws IOException {
        msbn("recommend pump.bif").failsWith(1, "--target");
        assertThat(msbn("recommend pump.bif --target Flow").rows().get(1)).startsWith("Seal");
        write("lamp.dsc", """
                belief network "lamp"
                properties { type MS_label = choice of [hypothesis, informational], "Role"; }
                node Bulb { type = discrete[2] { "Good", "Blown" }; MS_label = hypothesis; }
                node Rattle { type = discrete[2] { "No", "Yes" }; MS_label = informational; }
                node Light { type = discrete[2] { "On", "Off" }; MS_label = informational; }
                probability (Bulb) { 0.8, 0.2; }
                probability (Rattle | Bulb) { (0): 0.6, 0.4; (1): 0.4, 0.6; }
                probability (Light | Bulb) { (0): 0.9, 0.1; (1): 0.1, 0.9; }
                """);
        Result result = msbn("recommend lamp.dsc");
        assertThat(result.rows()).extracting(row -> row.get(0)).containsExactly("node", "Light", "Rattle");
        assertThat(result.number(1, 1)).isCloseTo(2 * 0.8 * 0.2 * 0.8 * Math.log(9), within(1e-12));
        msbn("recommend lamp.dsc --method cost").failsWith(1, "cost");
    }

    @Test
    void validateFailsOnlyForErrors() throws IOException {
        assertThat(msbn("validate pump.bif").rows()).containsExactly(List.of("severity", "node", "row", "text"));
        write(
                "odd.dsc",
                "belief network \"n\" node A { type = discrete[2] { \"a\", \"b\" }; } probability (A) { 0.5, 0.6; }");
        assertThat(msbn("validate odd.dsc").rows().get(1)).startsWith("warning", "A", "0");
        write("bare.dsc", "belief network \"n\" node A { type = discrete[2] { \"a\", \"b\" }; }");
        Result bare = msbn("validate bare.dsc");
        bare.failsWith(1, "Errors: 1");
        assertThat(bare.out()).contains("error\tA\t\t");
        assertThat(msbn("draw bare.dsc bare.svg").err()).contains("no bars");
        assertThat(folder.resolve("bare.svg")).content().contains(">A</text>");
    }

    @Test
    void convertsByExtensionOrByOption() {
        assertThat(msbn("convert pump.bif pump.xdsl.gz --arrange").exitCode()).isZero();
        assertThat(Networks.load(folder.resolve("pump.xdsl.gz")).document().nodes())
                .extracting(node -> List.of(node.x(), node.y()))
                .doesNotHaveDuplicates();
        assertThat(msbn("beliefs pump.xdsl.gz --set Noise=Loud --node Bearing").number(2, 2))
                .isCloseTo(WORN_IF_LOUD, within(1e-14));
        assertThat(msbn("convert pump.bif -o - --to net").out()).contains("potential");
        msbn("convert pump.bif pump.doc").failsWith(2, ".xbn");
        msbn("convert missing.bif pump.xbn").failsWith(1, "missing.bif");
    }

    @Test
    void beliefsFromARowThatIsNoDistributionComeWithAWarning() {
        input = "variable A { type discrete [ 2 ] { a, b }; } probability ( A ) { table 0.9, 0.6; }";
        Result result = msbn("beliefs -");
        assertThat(result.number(1, 2)).isCloseTo(0.6, within(1e-12));
        assertThat(result.err()).contains("Warning: Node \"A\": The row sums to 1.5");
        assertThat(msbn("beliefs pump.bif").err()).isEmpty();
    }
}
