package org.msbn.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/**
 * A network as a product of factors, in which compact tables stay compact. The network's variables keep their numbers
 * and auxiliary ones follow; the product of one node's factors, summed over its auxiliary variables, is its table.
 * Immutable: callers must not write to its arrays.
 */
public final class Decomposition {
    public final Network network;

    /** For each node, the {@link StoredRows#cells} of its table. */
    public final double[][] storedCells;

    /** For each node, its first factor; one more entry ends the last node's. */
    public final int[] firstFactors;

    private final int[] sizes;
    private final List<Factor> factors;
    private final FactorGraph graph;
    private final int[][] parents;
    private final boolean[] rowsOfZeros;

    private Decomposition(Builder builder, int[] firstFactors, double[][] storedCells) {
        network = builder.network;
        sizes = Arrays.copyOf(builder.sizes, builder.variables);
        factors = Collections.unmodifiableList(builder.factors);
        this.firstFactors = firstFactors;
        this.storedCells = storedCells;
        graph = new FactorGraph(sizes, factors.toArray(new Factor[0]));
        parents = new int[network.size()][];
        rowsOfZeros = new boolean[network.size()];
        for (int node = 0; node < parents.length; node++) {
            parents[node] = network.parents(node);
            rowsOfZeros[node] = findRowOfZeros(node);
        }
    }

    /** Decomposes a network. */
    public static Decomposition of(Network network) {
        return of(network, MemoryBudget.ofHeap(), null);
    }

    /** Decomposes a network, taking over what it can from that of an earlier one with the same structure. */
    public static Decomposition of(Network network, MemoryBudget budget, @Nullable Decomposition earlier) {
        Builder builder = new Builder(network, budget);
        int[] firstFactors = new int[network.size() + 1];
        double[][] storedCells = new double[network.size()][];
        for (int node = 0; node < network.size(); node++) {
            Table table = network.table(node);
            if (earlier != null && earlier.hasOneFactorFor(node, table)) {
                storedCells[node] = earlier.storedCells[node];
                builder.factors.add(earlier.factors.get(earlier.firstFactors[node]));
            } else if (table instanceof FullTable full) {
                storedCells[node] = full.toArray();
                builder.add(node, builder.family(node), storedCells[node], Factor.SAME_CELLS);
            } else {
                StoredRows rows = StoredRows.of(table);
                storedCells[node] = rows.cells();
                if (table instanceof SparseTable sparse) {
                    new SparseFactors(builder, node, sparse, rows).add(storedCells[node]);
                } else {
                    NoisyMaxFactors.add(builder, node, (NoisyMaxTable) table, storedCells[node]);
                }
            }
            firstFactors[node + 1] = builder.factors.size();
        }
        return new Decomposition(builder, firstFactors, storedCells);
    }

    @SuppressWarnings("ReferenceEquality") // Tables are immutable, and comparing their numbers would save nothing.
    private boolean hasOneFactorFor(int node, Table table) {
        return network.table(node) == table && firstFactors[node + 1] == firstFactors[node] + 1;
    }

    /** Returns the number of states of each variable; those from {@code network.size()} on are auxiliary. */
    public int[] sizes() {
        return sizes;
    }

    /** Returns the factors, those of each node together, in the order of the nodes. */
    public List<Factor> factors() {
        return factors;
    }

    /** Returns the variables and the factors as a graph. */
    public FactorGraph graph() {
        return graph;
    }

    /** Returns the parents of a node, without the copy that the network makes. */
    public int[] parents(int node) {
        return parents[node];
    }

    /** Returns the node that a variable of several states is, or whose table it helps to decompose. */
    public int nodeOf(int variable) {
        return variable < parents.length
                ? variable
                : factors.get(graph.factorsOf[variable][0]).owner();
    }

    /** Returns the factors of the marked nodes, in a new list. */
    public List<Factor> factorsOf(boolean[] nodes) {
        List<Factor> kept = new ArrayList<>();
        for (Factor factor : factors) {
            if (nodes[factor.owner()]) {
                kept.add(factor);
            }
        }
        return kept;
    }

    /** Tells whether a node's table may have a row of zeros. Such a node affects beliefs even if nothing is below it. */
    public boolean hasRowOfZeros(int node) {
        return rowsOfZeros[node];
    }

    private boolean findRowOfZeros(int node) {
        if (!factors.get(firstFactors[node + 1] - 1).hasZero) {
            return false;
        }
        double[] cells = storedCells[node];
        for (int row = 0, states = sizes[node]; row < cells.length; row += states) {
            int cell = row;
            while (cell < row + states && cells[cell] == 0) {
                cell++;
            }
            if (cell == row + states) {
                return true;
            }
        }
        return false;
    }

    /** Collects factors and auxiliary variables. */
    static final class Builder {
        final Network network;
        private final MemoryBudget budget;
        private final List<Factor> factors = new ArrayList<>();
        private int[] sizes;
        private int variables;
        private double reservedCells;

        private Builder(Network network, MemoryBudget budget) {
            this.network = network;
            this.budget = budget;
            variables = network.size();
            sizes = new int[variables];
            Arrays.setAll(sizes, network::states);
        }

        /** Returns the parents of a node, and then the node. */
        int[] family(int node) {
            int[] parents = network.parents(node);
            int[] family = Arrays.copyOf(parents, parents.length + 1);
            family[parents.length] = node;
            return family;
        }

        /** Refuses, before they are made, factors for a compact table that would not fit. */
        void reserve(int node, double cells) {
            reservedCells += cells;
            budget.checkTables(reservedCells, network, family(node));
        }

        int addVariable(int size) {
            if (variables == sizes.length) {
                sizes = Arrays.copyOf(sizes, 2 * variables);
            }
            sizes[variables] = size;
            return variables++;
        }

        void add(int owner, int[] over, double[] values, Factor.Sources sources) {
            int[] scope = new int[over.length];
            int count = 0;
            for (int variable : over) {
                if (sizes[variable] > 1 || variable == owner) {
                    scope[count++] = variable;
                }
            }
            boolean endsInOwner = count > 0 && scope[count - 1] == owner;
            factors.add(new Factor(owner, endsInOwner, Arrays.copyOf(scope, count), sizes, values, sources));
        }
    }
}
