package org.msbn.tools.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.learning.Learned;
import org.msbn.learning.Learner;
import org.msbn.learning.StructureMethod;
import org.msbn.model.Model;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msbn learn}. */
@Command(
        name = "learn",
        customSynopsis = "msbn learn [OPTIONS] CASES -o MODEL",
        description = {
            "Make a model from a table of cases.",
            "Each column becomes a node, and arcs and tables are learned. With --model, only that model's tables are"
                    + " learned. Blank cells and missing columns are handled by EM."
        },
        footer = {
            "  msbn learn cases.csv --ignore Id -o pump.xbn",
            "  msbn learn cases.xlsx --method tan --target Bearing -o classifier.xdsl",
            "  msbn learn cases.csv --model drawn.xbn -o pump.xbn"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class LearnCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "CASES", description = CASES)
    Path casesFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = ModelOutput.FILE)
    Path file;

    @Option(names = "--model", paramLabel = "MODEL", description = "Keep this model's nodes, states and arcs.")
    @Nullable
    Path modelFile;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "How to find the arcs: search (tabu search on BIC, the default), tan or naive.")
    @Nullable
    StructureMethod method;

    @Option(names = "--target", paramLabel = "NODE", description = "The column to predict, for tan and naive.")
    @Nullable
    String target;

    @Option(
            names = "--ignore",
            paramLabel = "COLUMN",
            parameterConsumer = Several.class,
            description = "A column that must not become a node, such as a serial number.")
    List<String> ignored = new ArrayList<>();

    @Option(
            names = "--prior",
            paramLabel = "WEIGHT",
            description = "Imaginary cases, spread evenly over each row of a table. By default 1.")
    double priorWeight = 1;

    @Option(names = "--max-parents", paramLabel = "N", description = "The most parents that a search gives a node.")
    @Nullable
    Integer maxParents;

    @Option(names = "--max-iterations", paramLabel = "N", description = "The most rounds of EM.")
    @Nullable
    Integer maxIterations;

    @Option(names = "--seed", paramLabel = "N", description = "Picks EM's starting point. By default 0.")
    long seed;

    @Mixin
    ModelOutput output = new ModelOutput();

    @Mixin
    Threads threads = new Threads();

    @Override
    void run() {
        checkUsage();
        Learner learner = learner();
        Model model = modelFile == null ? Model.create("Learned") : openModel(modelFile);
        Cases cases = openCases(casesFile, model.nodes().names());
        Learned learned = modelFile == null ? learnAll(model, cases, learner) : learnTables(model, cases, learner);
        output.write(model, file, this);
        summarise(learned);
    }

    /** Warns before the search, which may be long. */
    private Learned learnAll(Model model, Cases cases, Learner learner) {
        CaseTable table;
        try (TerminalProgress progress = new TerminalProgress(msbn, true)) {
            table = learner.ignoring(ignored).withProgress(progress).discover(cases, List.of());
        }
        table.warnings().forEach(msbn::warn);
        try (TerminalProgress progress = new TerminalProgress(msbn, true)) {
            StructureMethod chosen = method == null ? StructureMethod.SEARCH : method;
            return model.learnStructure(table, chosen, target, learner.withProgress(progress));
        }
    }

    private Learned learnTables(Model model, Cases cases, Learner learner) {
        WatchedCases watched = new WatchedCases(cases);
        Learned learned;
        try (TerminalProgress progress = new TerminalProgress(msbn, true)) {
            learned = model.learn(watched, learner.withProgress(progress));
        }
        watched.unmatched(learned.network().variables()).report(msbn);
        return learned;
    }

    private void checkUsage() {
        if (modelFile != null && method != null) {
            throw badUsage("Give --model to keep its arcs or --method to find arcs, not both.");
        }
        if (modelFile != null && !ignored.isEmpty()) {
            throw badUsage("With --model, each column that is no node is ignored already. Leave out --ignore.");
        }
        if (method != null && method != StructureMethod.SEARCH && target == null) {
            throw badUsage("--method " + method.name().toLowerCase(Locale.ROOT) + " needs --target.");
        }
        output.formatOf(file, this);
        checkOutput(file, casesFile);
    }

    private Learner learner() {
        requireNotNegative(priorWeight, "--prior");
        Learner learner =
                Learner.standard().withPriorWeight(priorWeight).withSeed(seed).withThreads(threads.count(this));
        if (maxParents != null) {
            requireNotNegative(maxParents, "--max-parents");
            learner = learner.withMaxParents(maxParents);
        }
        if (maxIterations != null) {
            requireNotNegative(maxIterations, "--max-iterations");
            learner = learner.withMaxIterations(maxIterations);
        }
        return learner;
    }

    private void summarise(Learned learned) {
        Network network = learned.network();
        msbn.say(String.format(
                Locale.ROOT,
                "Cases: %,d. Nodes: %,d. Arcs: %,d. Log-likelihood: %.4f.",
                learned.cases(),
                network.size(),
                IntStream.range(0, network.size())
                        .map(node -> network.parents(node).length)
                        .sum(),
                learned.logLikelihood()));
        if (!learned.converged()) {
            msbn.warn("EM was still improving after " + learned.iterations() + " rounds. Raise --max-iterations.");
        }
    }
}
