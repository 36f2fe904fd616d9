package org.msbn.definition;

import static org.msbn.internal.Messages.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.definition.formula.Formula;
import org.msbn.internal.Messages;
import org.msbn.internal.ParentsFirst;
import org.msbn.network.Network;
import org.msbn.network.Scale;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/**
 * A model as its author states it: nodes numbered from 0, with their numbers and formulas. It may be incomplete, but
 * never contradicts itself: all names resolve, the arcs make no cycle, and scales, tables and formulas fit. Immutable.
 *
 * <pre>{@code
 * Network network = Definition.builder()
 *         .add(Node.chance("Age", Scale.intervals(0, 60, 100)).withFormula("TRIANGULAR(0, 40, 100)"))
 *         .add(Node.chance("Ill", List.of("Yes", "No")).withFormula("BERNOULLI(Age / 200)"))
 *         .build()
 *         .toNetwork();
 * }</pre>
 */
public final class Definition {
    /** What a node is. Later releases may add kinds. */
    public enum Kind {
        /** It is in one of its states, by its table or its formula. */
        CHANCE,
        /** It is a number, by its formula. It has states only if it has intervals, and never a table. */
        CONTINUOUS
    }

    private final List<Node> nodes;
    private final Map<String, Integer> indexes;
    private final int[][] parents;
    private final int[] order;
    private final Lowering lowering;

    private Definition(List<Node> nodes, Map<String, Integer> indexes) {
        this.nodes = nodes;
        this.indexes = indexes;
        parents = new int[nodes.size()][];
        Arrays.setAll(parents, index -> resolve(nodes.get(index)));
        ParentsFirst sorted = new ParentsFirst(parents);
        if (!sorted.cycle().isEmpty()) {
            List<String> cycle =
                    sorted.cycle().stream().map(index -> nodes.get(index).name).toList();
            throw new MsbnException(ErrorCode.CYCLE, "The arcs make a cycle through " + Messages.list(cycle) + ".");
        }
        order = sorted.order();
        lowering = new Lowering(nodes, parents);
    }

    private int[] resolve(Node node) {
        if (node.formula != null && !indexes.keySet().containsAll(node.formula.names())) {
            try {
                node.formula.checkNames(names());
            } catch (MsbnException e) {
                throw Lowering.about(node.name, e);
            }
        }
        return node.parents().stream().mapToInt(this::indexOf).toArray();
    }

    private List<String> names() {
        return nodes.stream().map(Node::name).toList();
    }

    /** Starts a definition. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the definition of a network, whose tables become the stored ones. */
    public static Definition of(Network network) {
        Builder builder = builder();
        for (int index = 0; index < network.size(); index++) {
            Variable variable = network.variable(index);
            builder.add(Node.chance(variable.name(), variable.states())
                    .withScale(network.scale(index))
                    .withParents(Arrays.stream(network.parents(index))
                            .mapToObj(network::name)
                            .toList())
                    .withTable(network.table(index)));
        }
        return builder.build();
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.size();
    }

    /** Returns the nodes, in the order in which they were added. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Returns one node. */
    public Node node(int index) {
        return nodes.get(index);
    }

    /**
     * Returns the node with that name.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}
     */
    public Node node(String name) {
        return node(indexOf(name));
    }

    /** Returns the number of the node with exactly that name, if there is one. */
    public OptionalInt find(String name) {
        Integer index = indexes.get(name);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /**
     * Returns the number of the node with that name.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}
     */
    public int indexOf(String name) {
        return find(name).orElseThrow(() -> Messages.notFound("The model", "node", name, names()));
    }

    /** Returns the numbers of a node's parents, in their order, in a new array. */
    public int[] parents(int index) {
        return parents[index].clone();
    }

    /** Returns the numbers of all nodes, each after its parents, in a new array. */
    public int[] topologicalOrder() {
        return order.clone();
    }

    /** Tells whether a node is continuous, so that the definition is no {@link Network}. */
    public boolean hasContinuousNodes() {
        return nodes.stream().anyMatch(node -> node.kind == Kind.CONTINUOUS);
    }

    /**
     * Returns a chance node's stored table, or else the one that its formula gives, which is worked out once. A
     * continuous parent counts with its intervals.
     *
     * @throws MsbnException {@link ErrorCode#NO_TABLE} if there is no such table; or, naming the row, if the formula
     *     has no result there
     */
    public Table table(int index) {
        return lowering.table(index);
    }

    /**
     * Returns the network of the nodes, in their order, each with its {@link #table}.
     *
     * @throws MsbnException as {@link #table}
     */
    public Network toNetwork() {
        Network.Builder network = Network.builder();
        for (int index = 0; index < size(); index++) {
            Node node = node(index);
            Table table = table(index);
            network.add(new Variable(node.name, node.states), node.scale, node.parents(), table);
        }
        return network.build();
    }

    /**
     * Returns a copy in which the node replaces that of its name, or else comes last.
     *
     * @throws MsbnException as {@link Builder#build}
     */
    public Definition withNode(Node node) {
        Builder builder = builder();
        nodes.forEach(old -> builder.add(old.name.equals(node.name) ? node : old));
        return (indexes.containsKey(node.name) ? builder : builder.add(node)).build();
    }

    /** One node. Whether its parts fit each other is checked when a definition is built. Immutable. */
    public static final class Node {
        private final String name;
        private final Kind kind;
        private final List<String> states;
        private final List<String> listedParents;
        private final Scale scale;
        private final @Nullable Table table;

        final @Nullable Formula formula;

        private Node(
                String name,
                Kind kind,
                List<String> states,
                List<String> listedParents,
                Scale scale,
                @Nullable Formula formula,
                @Nullable Table table) {
            this.name = Objects.requireNonNull(name);
            this.kind = Objects.requireNonNull(kind);
            this.states = List.copyOf(states);
            this.listedParents = List.copyOf(listedParents);
            this.scale = Objects.requireNonNull(scale);
            this.formula = formula;
            this.table = table;
        }

        /** Returns a chance node with those states, which may be none. */
        public static Node chance(String name, List<String> states) {
            return new Node(name, Kind.CHANCE, states, List.of(), Scale.NONE, null, null);
        }

        /** Returns a chance node with a state for each interval or value, named after it. */
        public static Node chance(String name, Scale scale) {
            return chance(name, List.of()).withScale(scale);
        }

        /**
         * Returns a continuous node.
         *
         * @throws MsbnException as {@link #withFormula}
         */
        public static Node continuous(String name, String formula) {
            return chance(name, List.of()).withKind(Kind.CONTINUOUS).withFormula(formula);
        }

        /** Returns its name, which is any text. */
        public String name() {
            return name;
        }

        /** Returns what it is. */
        public Kind kind() {
            return kind;
        }

        /** Returns the names of its states. */
        public List<String> states() {
            return states;
        }

        /** Returns the parents that were listed, and then the other nodes that its formula names. */
        public List<String> parents() {
            if (formula == null) {
                return listedParents;
            }
            List<String> all = new ArrayList<>(listedParents);
            Set<String> named = new LinkedHashSet<>(formula.names());
            listedParents.forEach(named::remove);
            all.addAll(named);
            return List.copyOf(all);
        }

        /** Returns the numbers that its states stand for, or {@link Scale#NONE}. */
        public Scale scale() {
            return scale;
        }

        /** Returns the text of its formula, as it was given. */
        public Optional<String> formula() {
            return Optional.ofNullable(formula).map(Formula::text);
        }

        /** Returns its stored table, which wins over its formula. */
        public Optional<Table> table() {
            return Optional.ofNullable(table);
        }

        /** Tells whether it is a chance node with neither a scale nor a formula. */
        public boolean isPlain() {
            return kind == Kind.CHANCE && scale.kind() == Scale.Kind.NONE && formula == null;
        }

        /** Returns a copy of another kind. */
        public Node withKind(Kind newKind) {
            return new Node(name, newKind, states, listedParents, scale, formula, table);
        }

        /** Returns a copy with other states. */
        public Node withStates(List<String> newStates) {
            return new Node(name, kind, newStates, listedParents, scale, formula, table);
        }

        /** Returns a copy with other parents, in the order of its table. */
        public Node withParents(List<String> newParents) {
            return new Node(name, kind, states, newParents, scale, formula, table);
        }

        /** Returns a copy with another scale. A node without states gets one for each interval or value. */
        public Node withScale(Scale newScale) {
            List<String> named = states.isEmpty() ? newScale.stateNames() : states;
            return new Node(name, kind, named, listedParents, newScale, formula, table);
        }

        /**
         * Returns a copy with a formula. A stored table stays, and wins.
         *
         * @throws MsbnException with the place of a slip in the text
         */
        public Node withFormula(String text) {
            try {
                return new Node(name, kind, states, listedParents, scale, Formula.parse(text), table);
            } catch (MsbnException e) {
                throw Lowering.about(name, e);
            }
        }

        /** Returns a copy without a formula, and with the same parents. */
        public Node withoutFormula() {
            return new Node(name, kind, states, parents(), scale, null, table);
        }

        /** Returns a copy with a stored table. */
        public Node withTable(Table newTable) {
            return new Node(name, kind, states, listedParents, scale, formula, Objects.requireNonNull(newTable));
        }

        /** Returns a copy without a stored table, in which a formula counts. */
        public Node withoutTable() {
            return new Node(name, kind, states, listedParents, scale, formula, null);
        }

        @Override
        public String toString() {
            return formula == null ? name : name + " = " + formula;
        }
    }

    /** Collects the nodes of a definition, in any order. Not thread-safe. */
    public static final class Builder {
        private final List<Node> nodes = new ArrayList<>();
        private final Map<String, Integer> indexes = new HashMap<>();

        private Builder() {}

        /**
         * Adds a node. Its parents may be added later.
         *
         * @throws MsbnException if its name is taken, or its states, parents, scale and kind contradict each other
         */
        public Builder add(Node node) {
            Limit.NODES.check(nodes.size() + 1, () -> "The model");
            checkDistinct(node, node.states, ErrorCode.NAME_TAKEN, "state");
            checkDistinct(node, node.listedParents, ErrorCode.DUPLICATE, "parent");
            checkScale(node);
            if (indexes.putIfAbsent(node.name, nodes.size()) != null) {
                throw new MsbnException(
                        ErrorCode.NAME_TAKEN, "The model has two nodes named " + quote(node.name) + ".");
            }
            nodes.add(node);
            return this;
        }

        private static void checkDistinct(Node node, List<String> names, ErrorCode code, String noun) {
            Set<String> seen = new HashSet<>();
            for (String name : names) {
                if (!seen.add(name)) {
                    throw new MsbnException(
                            code, "Node " + quote(node.name) + " has the " + noun + " " + quote(name) + " twice.");
                }
            }
        }

        private static void checkScale(Node node) {
            Scale.Kind scale = node.scale.kind();
            if (scale != Scale.Kind.NONE && node.scale.size() != node.states.size()) {
                String noun = scale == Scale.Kind.INTERVALS ? "interval" : "value";
                throw invalid(
                        node,
                        "has " + Messages.counted(node.states.size(), "state") + ", but "
                                + Messages.counted(node.scale.size(), noun));
            }
            if (node.kind == Kind.CONTINUOUS && !node.states.isEmpty() && scale != Scale.Kind.INTERVALS) {
                throw invalid(node, "is continuous, so it can have states only for its intervals");
            }
            if (node.kind == Kind.CONTINUOUS && node.table != null) {
                throw invalid(node, "is continuous, so it cannot have a table");
            }
        }

        private static MsbnException invalid(Node node, String fault) {
            return new MsbnException(ErrorCode.INVALID_ARGUMENT, "Node " + quote(node.name) + " " + fault + ".");
        }

        /**
         * Returns the definition. No formula is tabulated yet.
         *
         * @throws MsbnException if a parent is unknown, the arcs make a cycle, or a table or a formula does not fit
         */
        public Definition build() {
            return new Definition(List.copyOf(nodes), new HashMap<>(indexes));
        }
    }
}
