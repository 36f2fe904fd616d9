package org.msbn.spark;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.RowTree;
import org.msbn.network.Scale;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/**
 * A node as plain values. The names of the fields are those in a saved pipeline, so they must not change. It is no
 * record, because Spark's Kryo cannot write one.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class PackedNode implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final String[] states;
    private final int[] parents;
    private final Kind kind;

    /** The stored rows, end to end; of a sparse table, the default row and then the leaves. */
    private final double[] cells;

    /**
     * The parts of a sparse table's tree, the root last: {@code [row]} for a stored row, or {@code [parent, part,
     * part...]} for a branch to earlier parts.
     */
    private final int[][] tree;

    /** The bounds of the states' intervals. Like {@link #values} it is absent unless the node has them. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private final double @Nullable [] bounds;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private final double @Nullable [] values;

    enum Kind {
        FULL,
        SPARSE,
        NOISY_MAX
    }

    @JsonCreator
    private PackedNode(
            @JsonProperty("name") String name,
            @JsonProperty("states") String[] states,
            @JsonProperty("parents") int[] parents,
            @JsonProperty("kind") Kind kind,
            @JsonProperty("cells") double[] cells,
            @JsonProperty("tree") int[][] tree,
            @JsonProperty("bounds") double @Nullable [] bounds,
            @JsonProperty("values") double @Nullable [] values) {
        this.name = name;
        this.states = states;
        this.parents = parents;
        this.kind = kind;
        this.cells = cells;
        this.tree = tree;
        this.bounds = bounds;
        this.values = values;
    }

    static PackedNode of(Network network, int node) {
        Table table = network.table(node);
        List<double[]> rows = new ArrayList<>();
        List<int[]> tree = new ArrayList<>();
        Kind kind;
        if (table instanceof SparseTable sparse) {
            kind = Kind.SPARSE;
            rows.add(sparse.defaults());
            pack(sparse.root(), rows, tree, new IdentityHashMap<>());
        } else if (table instanceof FullTable full) {
            kind = Kind.FULL;
            rows.add(full.toArray());
        } else {
            kind = Kind.NOISY_MAX;
            IntStream.range(0, table.rowCount()).mapToObj(table::row).forEach(rows::add);
        }
        Scale scale = network.scale(node);
        return new PackedNode(
                network.name(node),
                network.variable(node).states().toArray(String[]::new),
                network.parents(node),
                kind,
                rows.stream().flatMapToDouble(Arrays::stream).toArray(),
                tree.toArray(int[][]::new),
                scale.kind() == Scale.Kind.INTERVALS ? scale.numbers() : null,
                scale.kind() == Scale.Kind.VALUES ? scale.numbers() : null);
    }

    /** Returns the number of a subtree's part. One that is shared is packed once. */
    private static int pack(
            RowTree subtree, List<double[]> rows, List<int[]> tree, IdentityHashMap<RowTree, Integer> packed) {
        Integer known = packed.get(subtree);
        if (known != null) {
            return known;
        }
        int[] part = {0};
        if (subtree instanceof RowTree.Leaf leaf) {
            part[0] = rows.size();
            rows.add(leaf.values());
        } else if (subtree instanceof RowTree.Branch branch) {
            part = new int[1 + branch.size()];
            part[0] = branch.parent();
            for (int state = 0; state < branch.size(); state++) {
                part[1 + state] = pack(branch.child(state), rows, tree, packed);
            }
        }
        packed.put(subtree, tree.size());
        tree.add(part);
        return tree.size() - 1;
    }

    void addTo(Network.Builder builder, PackedNode[] all) {
        int[] sizes = Arrays.stream(parents).map(p -> all[p].states.length).toArray();
        Table table = switch (kind) {
            case FULL -> FullTable.of(sizes, states.length, cells);
            case SPARSE -> SparseTable.of(sizes, row(0), unpackTree());
            case NOISY_MAX ->
                NoisyMaxTable.of(
                        sizes,
                        states.length,
                        IntStream.range(0, cells.length / states.length)
                                .mapToObj(this::row)
                                .toArray(double[][]::new));
        };
        builder.add(
                Variable.of(name, states),
                bounds != null ? Scale.intervals(bounds) : values != null ? Scale.values(values) : Scale.NONE,
                Arrays.stream(parents).mapToObj(p -> all[p].name).toList(),
                table);
    }

    private double[] row(int row) {
        return Arrays.stream(cells, row * states.length, (row + 1) * states.length)
                .toArray();
    }

    private RowTree unpackTree() {
        List<RowTree> parts = new ArrayList<>();
        for (int[] part : tree) {
            if (part.length > 1) {
                parts.add(RowTree.Branch.of(part[0], part.length - 1, state -> parts.get(part[1 + state])));
            } else {
                parts.add(part[0] == 0 ? RowTree.Default.ROW : RowTree.Leaf.of(row(part[0])));
            }
        }
        return parts.get(parts.size() - 1);
    }
}
