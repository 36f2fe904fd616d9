package org.msbn.tools.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.msbn.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code msbn beliefs}. */
@Command(
        name = "beliefs",
        description = "Print the probability of each state, given the findings.",
        footer = {
            "  msbn beliefs pump.xbn",
            "  msbn beliefs pump.xbn --set Noise=Loud --set Temperature=Hot --node Bearing",
            "  msbn beliefs pump.xbn --likelihood Noise=0.2,0.8 --format json"
        })
final class BeliefsCommand extends ModelCommand {
    @Option(
            names = {"--node", "--target"},
            paramLabel = "NODE",
            parameterConsumer = Several.class,
            description = "A node to print. Repeat it for more; by default all.")
    List<String> nodes = new ArrayList<>();

    @Mixin
    TableOutput output = new TableOutput();

    @Override
    void answer(Model model, Names names) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        List<String> asked = nodes.isEmpty() ? names.all() : names.nodes(nodes);
        model.engine().reasoner(); // refuses a model without nodes
        for (String node : asked) {
            double[] beliefs = model.engine().beliefs(node);
            List<String> stateNames = model.nodes().get(node).states().names();
            for (int state = 0; state < beliefs.length; state++) {
                rows.add(List.of(node, stateNames.get(state), beliefs[state]));
            }
        }
        output.write(msbn, List.of("node", "state", "belief"), rows.stream());
    }
}
