import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.msbn.formats.Networks;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/** Plugs the engine into peer_bench.py, which compiles this file together with its own PeerBench. */
public class Msbn implements PeerBench.Engine {
    private Network network;
    private Posterior posterior;
    private int[] states;

    @Override
    public void build(PeerBench.Net net) {
        int[] sizes = net.sizes();
        Network.Builder builder = Network.builder();
        for (int node = 0; node < sizes.length; node++) {
            int[] parents = net.parents()[node];
            int[] parentSizes = Arrays.stream(parents).map(parent -> sizes[parent]).toArray();
            builder.add(
                    new Variable("v" + node, names("s", IntStream.range(0, sizes[node]))),
                    names("v", Arrays.stream(parents)),
                    FullTable.of(parentSizes, sizes[node], net.tables()[node]));
        }
        network = builder.build();
        states = new int[sizes.length];
    }

    private static List<String> names(String prefix, IntStream numbers) {
        return numbers.mapToObj(number -> prefix + number).toList();
    }

    /** Reads the very file that pyAgrum reads. The harness puts it beside the workload, which it names to this process. */
    @Override
    public Callable<Network> loader() {
        Path model = Arrays.stream(ProcessHandle.current().info().arguments().orElseThrow())
                .filter(argument -> argument.endsWith(".txt"))
                .map(workload -> Path.of(workload.replaceFirst("txt$", "bif")))
                .findFirst()
                .orElseThrow();
        return () -> Networks.read(model);
    }

    @Override
    public void compile() {
        posterior = Reasoner.compile(network).newPosterior();
    }

    @Override
    public void setEvidence(Map<Integer, Integer> evidence) {
        Arrays.fill(states, Findings.UNOBSERVED);
        evidence.forEach((node, state) -> states[node] = state);
        posterior.observeAll(states);
    }

    @Override
    public double[] marginal(int node) {
        return posterior.beliefs(node);
    }
}
