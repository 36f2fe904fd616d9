package org.msbn.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;
import org.msbn.network.Network;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/**
 * Everything that a model file holds, in the file's order. Unlike a {@link Network} it may be incomplete, and its tables
 * have their numbers as they were written. In a document that was read, all names resolve, all tables fit and the arcs
 * make no cycle; one that is to be written is checked for the same. Immutable.
 *
 * @param header what the file says of itself
 * @param propertyTypes the declared property types
 * @param properties the model's own values, by the name of their type
 * @param domains the lists of states that nodes may share
 * @param nodes the nodes; a parent may come after its child
 */
public record Document(
        Header header,
        List<PropertyType> propertyTypes,
        Map<String, PropertyValue> properties,
        List<Domain> domains,
        List<Node> nodes) {

    /** Copies the collections, keeping their order. */
    public Document {
        propertyTypes = List.copyOf(propertyTypes);
        properties = orderedCopy(properties);
        domains = List.copyOf(domains);
        nodes = List.copyOf(nodes);
    }

    private static Map<String, PropertyValue> orderedCopy(Map<String, PropertyValue> values) {
        return values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Returns a document of the network's variables, arcs and tables, and nothing else. */
    public static Document of(Network network) {
        List<Node> nodes = new ArrayList<>();
        for (int variable = 0; variable < network.size(); variable++) {
            List<String> parents = new ArrayList<>();
            for (int parent : network.parents(variable)) {
                parents.add(network.name(parent));
            }
            nodes.add(Node.of(network.variable(variable), parents, network.table(variable)));
        }
        return new Document(Header.NONE, List.of(), Map.of(), List.of(), nodes);
    }

    /**
     * Returns the network of the nodes, in their order.
     *
     * @throws MsbnException {@link ErrorCode#NO_TABLE} if a node has no table
     */
    public Network toNetwork() {
        Network.Builder network = Network.builder();
        for (Node node : nodes) {
            if (node.table.isEmpty()) {
                throw new MsbnException(ErrorCode.NO_TABLE, "Node " + Messages.quote(node.name) + " has no table.");
            }
            network.add(new Variable(node.name, node.states), node.parents, node.table.get());
        }
        return network.build();
    }

    /** Returns a copy with other nodes. */
    public Document withNodes(List<Node> newNodes) {
        return new Document(header, propertyTypes, properties, domains, newNodes);
    }

    /**
     * What a file says of itself. A text that it does not give is empty. Immutable.
     *
     * @param name the network's name in the file, which is not the name of a model loaded from it
     * @param version the {@code version} of a DSC file
     * @param creator the {@code creator} of a DSC file
     * @param format the {@code format} of a DSC file
     */
    public record Header(String name, OptionalDouble version, String creator, String format) {
        /** The header that says nothing. */
        public static final Header NONE = named("");

        /** Returns a header with only a name. */
        public static Header named(String name) {
            return new Header(name, OptionalDouble.empty(), "", "");
        }
    }

    /**
     * The declaration of a property. Immutable.
     *
     * @param name unique among the types, ignoring the case of ASCII letters
     * @param description any text
     * @param kind what its values are
     * @param enumNames the names of an enumeration, which may repeat; else empty
     */
    public record PropertyType(String name, String description, ValueKind kind, List<String> enumNames) {
        /** Copies the list. */
        public PropertyType {
            enumNames = List.copyOf(enumNames);
        }
    }

    /**
     * A named list of states that nodes share. Immutable.
     *
     * @param name unique among the domains, ignoring the case of ASCII letters
     * @param states all different
     */
    public record Domain(String name, List<String> states) {
        /** Copies the list. */
        public Domain {
            states = List.copyOf(states);
        }
    }

    /**
     * A node. Immutable.
     *
     * @param name any text, unique among the nodes
     * @param description any text
     * @param x its position from the left
     * @param y its position from the top
     * @param states all different, perhaps none; those of the domain, if it has one
     * @param domain the name of the domain that it shares
     * @param parents their names, in the order of the table
     * @param table its numbers; a file that lists every row and no default row gives a full table
     * @param properties its values, by the name of their type
     */
    public record Node(
            String name,
            String description,
            int x,
            int y,
            List<String> states,
            Optional<String> domain,
            List<String> parents,
            Optional<Table> table,
            Map<String, PropertyValue> properties) {

        /** Copies the collections, keeping their order. */
        public Node {
            states = List.copyOf(states);
            parents = List.copyOf(parents);
            properties = orderedCopy(properties);
        }

        /** Returns a node without description, position, domain or properties. */
        public static Node of(Variable variable, List<String> parents, Table table) {
            return new Node(
                    variable.name(),
                    "",
                    0,
                    0,
                    variable.states(),
                    Optional.empty(),
                    parents,
                    Optional.of(table),
                    Map.of());
        }

        /** Returns a copy with another table. */
        public Node withTable(Table newTable) {
            return new Node(name, description, x, y, states, domain, parents, Optional.of(newTable), properties);
        }
    }
}
