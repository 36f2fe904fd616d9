package org.msbn.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Supervision;
import org.msbn.internal.Run;
import org.msbn.learning.Learned;
import org.msbn.learning.Learner;
import org.msbn.learning.StructureMethod;
import org.msbn.network.CaseColumns;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Network;
import org.msbn.network.Scale;
import org.msbn.network.Variable;

/** Learns on a snapshot of a model, and edits the model to match only once that has succeeded. */
final class ModelLearning {
    private ModelLearning() {}

    /** What was learned from a snapshot, in which the nodes without states had those of the map. */
    private record Outcome(Network start, Map<Node, List<String>> newStates, Learned learned, List<String> doubts) {}

    static Learned ofTables(Model model, Cases cases, Learner learner) {
        return adopt(model, () -> {
            Network start = snapshot(model, Map.of());
            WatchedCases watched = new WatchedCases(cases);
            CaseTable table = learner.read(watched.cases(), start.variables(), start.scales());
            Learned learned = learner.learnTables(start, table);
            List<String> unmatched = watched.unmatched(start.observables());
            return new Outcome(start, Map.of(), learned, doubts(unmatched, start, learned, table));
        });
    }

    static Learned ofStructure(
            Model model, Cases cases, StructureMethod method, @Nullable String target, Learner learner) {
        return adopt(model, () -> {
            if (model.hasContinuousNodes()) {
                throw Snapshots.needsTables(model);
            }
            List<Scale> scales = model.nodes.stream()
                    .filter(node -> !node.states.isEmpty())
                    .map(Node::scale)
                    .toList();
            List<Variable> known = model.nodes.stream()
                    .filter(node -> !node.states.isEmpty())
                    .map(node -> new Variable(node.name, node.states.names()))
                    .toList();
            CaseTable table = learner.discover(cases, known, scales);
            Map<Node, List<String>> newStates = known.size() == model.nodes.count() ? Map.of() : statesIn(table, model);
            Network start = snapshot(model, newStates);
            // The table has lost the ignored columns, and naming one that is not there is an error.
            Learned learned = learner.ignoring(List.of()).learnStructure(table, method, target, start);
            return new Outcome(start, newStates, learned, doubts(table.warnings(), start, learned, table));
        });
    }

    private static List<String> doubts(List<String> ofColumns, Network start, Learned learned, CaseTable table) {
        List<String> doubts = new ArrayList<>(ofColumns);
        ThinEvidence.warning(start, learned, table).ifPresent(doubts::add);
        if (!learned.converged()) {
            doubts.add("EM was still improving after " + learned.iterations() + " rounds.");
        }
        return doubts;
    }

    /** Returns the values of its column for each node that has no states. */
    private static Map<Node, List<String>> statesIn(CaseTable table, Model model) {
        List<Node> nodes = model.nodes.members();
        CaseColumns columns = CaseColumns.match(
                table.variables().stream().map(Variable::name).toList(),
                nodes.stream().map(node -> Variable.of(node.name, "any")).toList());
        Map<Node, List<String>> found = new LinkedHashMap<>();
        for (int v = 0; v < nodes.size(); v++) {
            Node node = nodes.get(v);
            if (node.states.isEmpty()) {
                if (node.states.isShared() || columns.columnOf(v) < 0) {
                    String why = node.states.isShared()
                            ? "a shared domain takes none from cases."
                            : "no column of the cases has values for it.";
                    throw new MsbnException(ErrorCode.TABLE_IMPOSSIBLE, node.subject() + " has no states, and " + why);
                }
                found.put(node, table.variables().get(columns.columnOf(v)).states());
            }
        }
        return found;
    }

    /** Only the learning can be cancelled: the edits that follow it must not stop half way. */
    private static Learned adopt(Model model, Supplier<Outcome> learning) {
        // The limit of memory is the present one, whatever the engine got ready under.
        Supervision limited = Supervision.NONE.withMemoryLimit(model.models.memoryLimit());
        Outcome outcome = model.supervise(() -> limited.call(learning));
        return Run.apart(() -> {
            List<String> before = model.warnings.all();
            edit(model, outcome.start, outcome.newStates, outcome.learned.network());
            model.formulas.settle();
            Stream<String> lostFormulas = model.warnings.all().stream().filter(warning -> !before.contains(warning));
            model.warnings.replace(
                    Stream.concat(outcome.doubts.stream(), lostFormulas).toList());
            return outcome.learned;
        });
    }

    private static void edit(Model model, Network start, Map<Node, List<String>> newStates, Network result) {
        // The source of the cases and the listener of progress are the caller's code.
        Network now = snapshot(model.nodes.model(), newStates);
        if (!now.variables().equals(start.variables()) || !now.hasStructureOf(start)) {
            throw Model.changedByListener(model);
        }
        List<Variable> added = result.variables().subList(start.size(), result.size());
        added.forEach(variable -> model.checkNoOtherKindNamed(variable.name(), model.nodes, ErrorCode.NAME_CLASH));
        newStates.forEach((node, states) -> StateEdits.overwrite(node.states, states));
        for (Variable variable : added) {
            Node node = model.nodes.create(variable.name(), NodeTemplate.named(variable.name()));
            variable.states().forEach(state -> StateEdits.append(node.states, state));
        }
        List<Node> nodes = model.nodes.members();
        for (int v = 0; v < result.size(); v++) {
            Node node = nodes.get(v);
            int[] parents = result.parents(v);
            for (int i = node.parents.count(); i < parents.length; i++) {
                node.parents.link(nodes.get(parents[i]));
            }
            if (node.dist == null || node.dist.cleaned() != result.table(v)) {
                node.takeTable(result.table(v));
            }
        }
    }

    private static Network snapshot(Model model, Map<Node, List<String>> newStates) {
        Function<Node, List<String>> statesOf =
                node -> node.states.isEmpty() ? newStates.getOrDefault(node, List.of()) : node.states.names();
        return Snapshots.of(model, statesOf, node -> {
            if (node.dist != null) {
                return node.dist.cleaned();
            }
            int[] sizes = node.parents.list.stream()
                    .map(statesOf)
                    .mapToInt(List::size)
                    .toArray();
            return TableEdits.uniform(
                    DistType.SPARSE, sizes, statesOf.apply(node).size(), node);
        });
    }
}
