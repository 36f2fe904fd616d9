package org.msbn.tools.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;
import org.msbn.model.Model;
import org.msbn.network.Findings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that asks about one model, given some findings. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class ModelCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    Path modelFile;

    @Option(
            names = "--set",
            paramLabel = "NODE=STATE",
            parameterConsumer = Several.class,
            description = "A finding: a state, or a number. Repeat it for each node that was observed.")
    List<String> states = new ArrayList<>();

    @Option(
            names = "--likelihood",
            paramLabel = "NODE=W1,W2",
            parameterConsumer = Several.class,
            description = "A soft finding: for each state, how likely what was seen would be in it.")
    List<String> likelihoods = new ArrayList<>();

    /** Answers, with the findings set on the model. */
    abstract void answer(Model model, Names names) throws IOException;

    @Override
    final void run() throws IOException {
        for (String finding : states) {
            if (!finding.contains("=")) {
                throw badUsage("--set needs NODE=STATE, not " + Messages.quote(finding) + ".");
            }
        }
        Model model = openModelToInfer(modelFile);
        Names names = new Names(model);
        model.engine().evidence().setAll(findings(names));
        answer(model, names);
    }

    private Findings findings(Names names) {
        Findings findings = Findings.none();
        for (String text : states) {
            for (Names.NodeFinding finding : names.findings(text)) {
                findings = added(findings, finding.node(), Findings.ofAll(List.of(findings, finding.finding())));
            }
        }
        for (String text : likelihoods) {
            int divider = text.lastIndexOf('=');
            double[] weights = weights(text, divider);
            String node = names.node(text.substring(0, divider));
            findings = added(findings, node, findings.andLikelihood(node, weights));
        }
        return findings;
    }

    private static Findings added(Findings before, String node, Findings after) {
        if (!before.equals(after) && !before.equals(before.without(node))) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, "Node " + Messages.quote(node) + " is given two different findings.");
        }
        return after;
    }

    private double[] weights(String text, int divider) {
        try {
            return Arrays.stream((divider < 0 ? "" : text.substring(divider + 1)).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw badUsage("--likelihood needs a node and a weight for each state, as in Noise=0.8,0.2, not "
                    + Messages.quote(text) + ".");
        }
    }
}
