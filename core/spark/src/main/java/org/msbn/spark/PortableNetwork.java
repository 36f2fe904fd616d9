package org.msbn.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;

/** A network that can be broadcast and saved. Each process that receives it prepares it at most once. Thread-safe. */
public final class PortableNetwork implements Serializable {
    private static final long serialVersionUID = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** All that travels. */
    private final PackedNode[] nodes;

    private transient @Nullable Network network;
    private transient @Nullable Reasoner reasoner;

    private PortableNetwork(PackedNode[] nodes) {
        this.nodes = nodes;
    }

    /** Wraps a network. Sparse and noisy-MAX tables stay compact. */
    public static PortableNetwork of(Network network) {
        PackedNode[] nodes = new PackedNode[network.size()];
        Arrays.setAll(nodes, node -> PackedNode.of(network, node));
        return new PortableNetwork(nodes);
    }

    /** Returns the network, which is the same to the last bit in every process. */
    public synchronized Network network() {
        if (network == null) {
            Network.Builder builder = Network.builder();
            Arrays.stream(nodes).forEach(node -> node.addTo(builder, nodes));
            network = builder.build();
        }
        return network;
    }

    /** Returns the reasoner that the tasks of a process share. It refuses only a question that is too large. */
    public synchronized Reasoner reasoner() {
        if (reasoner == null) {
            reasoner = Reasoner.of(network());
        }
        return reasoner;
    }

    String toJson() {
        try {
            return JSON.writeValueAsString(nodes);
        } catch (JsonProcessingException bug) {
            throw new IllegalStateException(bug);
        }
    }

    static PortableNetwork fromJson(String json) {
        try {
            PortableNetwork read = new PortableNetwork(JSON.readValue(json, PackedNode[].class));
            read.network(); // fails here, and not later on an executor
            return read;
        } catch (JsonProcessingException | RuntimeException damage) {
            throw new MsbnException(
                    ErrorCode.MALFORMED_FILE, "The saved network is damaged: " + damage.getMessage(), damage);
        }
    }

    @Override
    public String toString() {
        return "a network of " + nodes.length + " nodes";
    }
}
