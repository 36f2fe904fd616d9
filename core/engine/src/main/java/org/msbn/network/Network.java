package org.msbn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/**
 * A Bayesian network, ready for inference: variables numbered from 0, each with its parents and a {@linkplain
 * Table#cleaned cleaned} table. Immutable.
 */
public final class Network {
    private final List<Variable> variables;
    private final Map<String, Integer> indexes;
    private final Dag dag;
    private final Table[] tables;
    private final List<Scale> scales;

    private Network(
            List<Variable> variables,
            List<Scale> scales,
            Map<String, Integer> indexes,
            Dag dag,
            IntFunction<Table> tableOf) {
        this.scales = scales;
        this.variables = variables;
        this.indexes = indexes;
        this.dag = dag;
        tables = new Table[variables.size()];
        for (int variable = 0; variable < tables.length; variable++) {
            tables[variable] = fitted(variable, tableOf.apply(variable)).cleaned();
        }
    }

    private Table fitted(int variable, Table table) {
        int[] parents = dag.parents[variable];
        boolean fits = table.states == states(variable) && table.parentCount() == parents.length;
        for (int i = 0; fits && i < parents.length; i++) {
            fits = table.parentSizes[i] == states(parents[i]);
        }
        if (!fits) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "The table of " + Messages.quote(name(variable)) + " does not fit its states and parents.");
        }
        return table;
    }

    /** Starts a network. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of variables. */
    public int size() {
        return tables.length;
    }

    /** Returns the variables in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns one variable. */
    public Variable variable(int variable) {
        return variables.get(variable);
    }

    /** Returns the name of a variable. */
    public String name(int variable) {
        return variable(variable).name();
    }

    /** Returns the number of states of a variable. */
    public int states(int variable) {
        return variable(variable).size();
    }

    /** Returns the numbers that a variable's states stand for, or {@link Scale#NONE}. */
    public Scale scale(int variable) {
        return scales.get(variable);
    }

    /** Returns the scale of each variable. */
    public List<Scale> scales() {
        return scales;
    }

    /** Returns the variables with their scales, which read cells as their states. */
    public List<Observable> observables() {
        return Observable.all(variables, scales);
    }

    /** Returns the number of the variable with exactly that name, if there is one. */
    public OptionalInt find(String name) {
        Integer index = indexes.get(name);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /**
     * Returns the number of the variable with that name.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}
     */
    public int indexOf(String name) {
        return indexIn(indexes, variables, name);
    }

    private static int indexIn(Map<String, Integer> indexes, List<Variable> variables, String name) {
        Integer index = indexes.get(name);
        if (index == null) {
            throw Messages.notFound(
                    "The model",
                    "node",
                    name,
                    variables.stream().map(Variable::name).toList());
        }
        return index;
    }

    /** Returns a variable's parents, in the order of its table, in a new array. */
    public int[] parents(int variable) {
        return dag.parents[variable].clone();
    }

    /** Returns a variable's children, ascending, in a new array. */
    public int[] children(int variable) {
        return dag.children[variable].clone();
    }

    /** Returns all variables, each after its parents, in a new array. */
    public int[] topologicalOrder() {
        return dag.order.clone();
    }

    /** Returns a variable's cleaned table. */
    public Table table(int variable) {
        return tables[variable];
    }

    /** Returns a network of the same variables and arcs, with the table that the function gives for each variable. */
    public Network withTables(IntFunction<Table> tableOf) {
        return new Network(variables, scales, indexes, dag, tableOf);
    }

    /** Returns a copy with one table replaced. */
    public Network withTable(int variable, Table table) {
        return withTables(other -> other == variable ? table : tables[other]);
    }

    /** Tells whether the other network has the same arcs and numbers of states. Names and tables may differ. */
    public boolean hasStructureOf(Network other) {
        if (dag == other.dag) {
            return true;
        }
        boolean same = Arrays.deepEquals(dag.parents, other.dag.parents);
        for (int variable = 0; same && variable < size(); variable++) {
            same = states(variable) == other.states(variable);
        }
        return same;
    }

    /** Collects the variables of a network, in any order. Not thread-safe. */
    public static final class Builder {
        private final List<Variable> variables = new ArrayList<>();
        private final Map<String, Integer> indexes = new HashMap<>();
        private final List<List<String>> parentNames = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();

        private final List<Scale> scales = new ArrayList<>();

        private Builder() {}

        /** Adds a variable. Its parents may be added later. */
        public Builder add(Variable variable, List<String> parents, Table table) {
            return add(variable, Scale.NONE, parents, table);
        }

        /** Adds a variable whose states stand for numbers. Its parents may be added later. */
        public Builder add(Variable variable, Scale scale, List<String> parents, Table table) {
            Observable.fitting(scale, variable.name(), variable.size());
            Limit.NODES.check(variables.size() + 1, () -> "The model");
            List<String> names = List.copyOf(parents);
            if (indexes.putIfAbsent(variable.name(), variables.size()) != null) {
                throw new MsbnException(
                        ErrorCode.NAME_TAKEN, "The model has two nodes named " + Messages.quote(variable.name()) + ".");
            }
            variables.add(variable);
            scales.add(scale);
            parentNames.add(names);
            tables.add(table);
            return this;
        }

        /** Adds a variable whose parents are there already, with the numbers of a {@link FullTable}. */
        public Builder add(Variable variable, List<String> parents, double... values) {
            int[] sizes = Arrays.stream(resolve(parents))
                    .map(parent -> variables.get(parent).size())
                    .toArray();
            Table.checkCount(
                    values.length,
                    (long) (Table.combinations(sizes) * variable.size()),
                    "numbers for " + Messages.quote(variable.name()));
            return add(variable, parents, FullTable.of(sizes, variable.size(), values));
        }

        private int[] resolve(List<String> names) {
            int[] resolved = new int[names.size()];
            for (int i = 0; i < resolved.length; i++) {
                resolved[i] = indexIn(indexes, variables, names.get(i));
            }
            return resolved;
        }

        /**
         * Returns the network.
         *
         * @throws MsbnException if a parent is unknown or repeated, the arcs make a cycle, or a table does not fit
         */
        public Network build() {
            int[][] parents = new int[variables.size()][];
            Arrays.setAll(parents, variable -> resolve(parentNames.get(variable)));
            List<Variable> all = List.copyOf(variables);
            return new Network(all, List.copyOf(scales), new HashMap<>(indexes), new Dag(parents, all), tables::get);
        }
    }
}
