package org.msbn.diagnosis;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;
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

    /** Returns a case of causes, some tied to others, and of leaves below them that are mostly observed. */
    public static RandomCase ofTwoLayers(long seed, boolean noisy) {
        Random random = new Random(seed * 7919);
        while (true) {
            Network top = RandomNetworks.of(random, 4, Zeros.ENTRIES);
            Zeros zeros = Plain.any(random, Zeros.values());
            Network.Builder builder = Network.builder();
            for (int node = 0; node < top.size(); node++) {
                builder.add(
                        top.variable(node),
                        IntStream.of(top.parents(node)).mapToObj(top::name).toList(),
                        top.table(node));
            }
            Findings findings = RandomNetworks.findings(random, top, true);
            for (int leaf = 0; leaf < 4; leaf++) {
                int[] parents = random.ints(3, 0, top.size()).distinct().toArray();
                int[] sizes = IntStream.of(parents).map(top::states).toArray();
                double[][] rows = new double[NoisyMaxTable.uniform(sizes, 3).rowCount()][];
                Arrays.setAll(rows, row -> RandomNetworks.row(random, 3, zeros));
                Variable variable = Variable.of("leaf" + leaf, "none", "mild", "bad");
                builder.add(
                        variable,
                        IntStream.of(parents).mapToObj(top::name).toList(),
                        noisy ? NoisyMaxTable.of(sizes, 3, rows) : RandomNetworks.table(random, sizes, 3, zeros));
                if (leaf > 0) {
                    findings = findings.and(variable.name(), variable.states().get(leaf == 1 ? 1 : random.nextInt(3)));
                }
            }
            Network network = builder.build();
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
