package org.msbn.diagnosis;

import java.util.Random;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

/** A small network of any kind, with hard and soft findings that are possible, and a state to ask about. */
public record RandomCase(Random random, Network network, Findings findings, int target, int state) {
    public static RandomCase of(long seed) {
        Random random = new Random(seed * 7919);
        while (true) {
            Network network = seed % 10 == 9
                    ? wideFamily(random)
                    : RandomNetworks.of(random, 2 + random.nextInt(6), Plain.any(random, Zeros.values()));
            Findings findings = RandomNetworks.findings(random, network, true);
            findings = seed % 20 == 9 ? findings.and("effect", "on") : findings;
            if (Enumeration.mass(network, findings) > 0) {
                int target = random.nextInt(network.size());
                return new RandomCase(random, network, findings, target, random.nextInt(network.states(target)));
            }
        }
    }

    /** Only a sparse table this wide is decomposed. */
    private static Network wideFamily(Random random) {
        SparseTable table = SparseTable.uniform(LargeModels.twos(10), 2).withDefaults(1, 0.002 * random.nextInt(3));
        for (int row : random.ints(2, 0, table.rowCount()).toArray()) {
            table = table.withRow(row, RandomNetworks.row(random, 2, Zeros.ENTRIES));
        }
        double[] priors = random.doubles(10, 0.3, 0.7).toArray();
        return LargeModels.causes(i -> priors[i], table);
    }

    Analysis analysis() {
        return Analysis.of(Reasoner.compile(network), findings);
    }

    String targetName() {
        return network.name(target);
    }

    String stateName() {
        return Plain.state(network, target, state);
    }

    /** Returns about half of the nodes. */
    public int[] someNodes() {
        return random.ints(network.size(), 0, network.size()).distinct().toArray();
    }
}
