package org.msbn.benchmarks.inference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.msbn.formats.Networks;
import org.msbn.inference.Posterior;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * A network of the UAI 2006 evaluation, with its findings and the known answers.
 *
 * @param log10 of the findings' probability, or NaN if that is not known
 * @param beliefs for some nodes, the belief in state 0
 */
record Competition(Path folder, String name, double log10, Map<Integer, Double> beliefs) {
    static final double TOLERANCE = 1e-8;

    /** Lists the networks of a folder with an {@code expected.tsv}. */
    static List<Competition> in(Path folder) {
        return read(folder.resolve("expected.tsv"))
                .lines()
                .skip(1)
                .map(line -> of(folder, line.split("\t", -1)))
                .toList();
    }

    private static Competition of(Path folder, String[] cells) {
        Map<Integer, Double> beliefs = new LinkedHashMap<>();
        for (String entry : cells[2].split(";", -1)) {
            String[] pair = entry.split("=", -1);
            if (pair.length == 2) {
                beliefs.put(Integer.valueOf(pair[0]), Double.valueOf(pair[1]));
            }
        }
        double log10 = cells[1].equals("unknown") ? Double.NaN : Double.parseDouble(cells[1]);
        return new Competition(folder, cells[0], log10, beliefs);
    }

    /** Reads the network. */
    Network network() {
        return Networks.read(folder.resolve(name + ".uai.gz"));
    }

    /** Reads the findings, as a state or {@link Findings#UNOBSERVED} for each node. */
    int[] states(Network network) {
        String[] words = read(folder.resolve(name + ".uai.evid")).strip().split("\\s+", -1);
        int[] states = new int[network.size()];
        Arrays.fill(states, Findings.UNOBSERVED);
        for (int i = 1; i < words.length; i += 2) {
            states[Integer.parseInt(words[i])] = Integer.parseInt(words[i + 1]);
        }
        return states;
    }

    boolean isKnown() {
        return !Double.isNaN(log10);
    }

    /** Returns the largest difference of a posterior with these findings from the known answers. */
    double error(Posterior posterior) {
        double error = Math.abs(posterior.logEvidenceProbability() / Math.log(10) - log10);
        for (Map.Entry<Integer, Double> known : beliefs.entrySet()) {
            error = Math.max(error, Math.abs(posterior.belief(known.getKey(), 0) - known.getValue()));
        }
        return error;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
