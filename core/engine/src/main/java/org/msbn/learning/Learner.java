package org.msbn.learning;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.internal.Workload;
import org.msbn.learning.structure.StructureLearning;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Cells;
import org.msbn.network.Network;
import org.msbn.network.Scale;
import org.msbn.network.Variable;

/**
 * Learns a network's tables, or its structure too, from cases. The same cases and options give the same result on any
 * number of threads. Immutable.
 */
public final class Learner {
    private final Settings settings;

    private Learner(Settings settings) {
        this.settings = settings;
    }

    /** Returns a learner with each option at its default. */
    public static Learner standard() {
        return new Learner(new Settings());
    }

    private Learner with(Consumer<Settings> change) {
        Settings changed = new Settings(settings);
        change.accept(changed);
        return new Learner(changed);
    }

    private static void checkNotNegative(Number value, String what) {
        if (!(value.doubleValue() >= 0 && Double.isFinite(value.doubleValue()))) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, what + " must be a finite number from 0 up, not " + value + ".");
        }
    }

    /** Returns a copy that spreads this many imagined cases evenly over each row of each table. The default is 1. */
    public Learner withPriorWeight(double priorWeight) {
        checkNotNegative(priorWeight, "The prior weight");
        return with(changed -> changed.priorWeight = priorWeight);
    }

    /** Returns a copy with another seed for the start of EM and for the search. The default is 0. */
    public Learner withSeed(long seed) {
        return with(changed -> changed.seed = seed);
    }

    /** Returns a copy whose EM stops after this many iterations at the latest. The default is 500. */
    public Learner withMaxIterations(int maxIterations) {
        checkNotNegative(maxIterations, "The number of iterations");
        return with(changed -> changed.maxIterations = maxIterations);
    }

    /** Returns a copy whose EM stops when an iteration gains no more than this for each case. The default is 1e-7. */
    public Learner withTolerance(double tolerance) {
        checkNotNegative(tolerance, "The tolerance");
        return with(changed -> changed.tolerance = tolerance);
    }

    /** Returns a copy whose search gives no node more parents than this. By default only the score limits them. */
    public Learner withMaxParents(int maxParents) {
        checkNotNegative(maxParents, "The number of parents");
        return with(changed -> changed.maxParents = maxParents);
    }

    /** Returns a copy that uses at most this many threads, the caller's among them. The default is one for each core. */
    public Learner withThreads(int threads) {
        return with(changed -> changed.threads = Workload.checkedThreads(threads));
    }

    /** Returns a copy that reports to a listener, which may cancel. A count may be reported more than once. */
    public Learner withProgress(Progress progress) {
        return with(changed -> changed.progress = progress);
    }

    /** Returns a copy whose structure learning makes no nodes of these columns, such as one of serial numbers. */
    public Learner ignoring(Collection<String> columns) {
        return with(changed -> changed.ignoredColumns = List.copyOf(columns));
    }

    /**
     * Fills the tables: by counting, or by EM if cells or columns are missing or a table is noisy-MAX. The old numbers
     * matter only as the start for hidden nodes. A node keeps its table if neither it nor a descendant is ever observed.
     *
     * @throws MsbnException {@link ErrorCode#BAD_CASES}, {@link ErrorCode#ENGINE_TOO_LARGE} or {@link
     *     ErrorCode#CANCELLED}
     */
    public Learned learnTables(Network network, Cases cases) {
        return learnTables(network, new LocalCases(read(cases, network.variables(), network.scales()), settings));
    }

    /** Fills the tables as {@link #learnTables(Network, Cases)} does, from cases that are counted elsewhere. */
    public Learned learnTables(Network network, CountSource cases) {
        return new TableLearning(network, cases, settings).run();
    }

    /**
     * Makes a node of each column, with the column's values as its states, then finds arcs and fills the tables.
     *
     * @param target the node to predict, which {@link StructureMethod#SEARCH} does not need
     * @throws MsbnException as {@link #learnTables(Network, Cases)} does, or a refusal by {@link Limit#LEARNED_STATES}
     */
    public Learned learnStructure(Cases cases, StructureMethod method, @Nullable String target) {
        return learnStructure(cases, method, target, Network.builder().build());
    }

    /**
     * Adds to a network as {@link #learnStructure(Cases, StructureMethod, String)} does. Its nodes come first in the
     * result, and keep their states and arcs; any new parents follow the old ones.
     */
    public Learned learnStructure(Cases cases, StructureMethod method, @Nullable String target, Network existing) {
        if (target == null && method != StructureMethod.SEARCH) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, "Naive Bayes and TAN need a target: the column to be predicted.");
        }
        CaseTable table = discover(cases, existing.variables(), existing.scales());
        StructureLearning learning = new StructureLearning(table, existing, settings.forSearch());
        if (!learning.hasCases()) {
            throw TableLearning.noCases();
        }
        List<String> names = table.variables().stream().map(Variable::name).toList();
        int targetNode = target == null ? -1 : Cells.node(names, target);
        Network structure = method == StructureMethod.SEARCH
                ? learning.bySearch()
                : learning.asClassifier(targetNode, method == StructureMethod.TAN);
        return learnTables(structure, table);
    }

    /** Reads cases as {@link #learnTables(Network, Cases)} does. */
    public CaseTable read(Cases cases, List<Variable> variables) {
        return read(cases, variables, List.of());
    }

    /** Reads cases in which numbers pick states by each variable's scale. */
    public CaseTable read(Cases cases, List<Variable> variables, List<Scale> scales) {
        return CaseTable.read(cases, variables, scales, settings.progress);
    }

    /** Reads cases as structure learning does: by {@link CaseTable#discover}, without the ignored columns. */
    public CaseTable discover(Cases cases, List<Variable> known) {
        return discover(cases, known, List.of());
    }

    /** Reads cases as structure learning does, with a scale for each known variable. */
    public CaseTable discover(Cases cases, List<Variable> known, List<Scale> scales) {
        return CaseTable.discover(cases, known, scales, settings.ignoredColumns, settings.progress);
    }
}
