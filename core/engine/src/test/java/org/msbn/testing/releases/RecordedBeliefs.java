package org.msbn.testing.releases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/**
 * What a network believes without findings, and with each node in turn in its last state.
 *
 * @param byQuestion each belief under a text such as {@code P(Wet=Yes | Rain=No)}
 */
public record RecordedBeliefs(Map<String, Double> byQuestion) {
    /** Another order of summing may change the last digits. */
    private static final double TOLERANCE = 1e-12;

    /** Asks today's engine. */
    public static RecordedBeliefs of(Network network) {
        Reasoner reasoner = Reasoner.compile(network);
        Map<String, Double> beliefs = new LinkedHashMap<>();
        ask(reasoner.newPosterior(), "", beliefs);
        for (Variable seen : network.variables()) {
            String last = seen.states().get(seen.states().size() - 1);
            ask(reasoner.given(Findings.of(seen.name(), last)), " | " + seen.name() + "=" + last, beliefs);
        }
        return new RecordedBeliefs(beliefs);
    }

    private static void ask(Posterior posterior, String given, Map<String, Double> beliefs) {
        for (Variable node : posterior.network().variables()) {
            for (String state : node.states().subList(1, node.states().size())) {
                beliefs.put("P(" + node.name() + "=" + state + given + ")", posterior.belief(node.name(), state));
            }
        }
    }

    /** Returns a sentence for each released belief that these lack or contradict. */
    public List<String> breaksOf(RecordedBeliefs released) {
        return released.byQuestion.entrySet().stream()
                .filter(old ->
                        !(Math.abs(byQuestion.getOrDefault(old.getKey(), Double.NaN) - old.getValue()) <= TOLERANCE))
                .map(old -> old.getKey() + " was " + old.getValue() + " and is " + byQuestion.get(old.getKey()))
                .toList();
    }

    /** Writes a line for each belief: the question, a tab and the number. */
    public void write(Path file) throws IOException {
        Files.write(
                file,
                byQuestion.entrySet().stream()
                        .map(belief -> belief.getKey() + "\t" + belief.getValue())
                        .toList());
    }

    /** Reads what {@link #write} wrote. An empty file is refused, since it would let every break pass. */
    public static RecordedBeliefs read(Path file) throws IOException {
        Map<String, Double> beliefs = new LinkedHashMap<>();
        for (String line : Files.readAllLines(file)) {
            int tab = line.lastIndexOf('\t');
            beliefs.put(line.substring(0, tab), Double.valueOf(line.substring(tab + 1)));
        }
        if (beliefs.isEmpty()) {
            throw new IOException(file + " records nothing");
        }
        return new RecordedBeliefs(beliefs);
    }
}
