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

    private List<String> warnedEarly = List.of();

    @Override
    void run() {
        checkUsage();
        Learner learner = learner();
        Model model = modelFile == null ? Model.create("Learned") : openModel(modelFile);
        Cases cases = openCases(casesFile, model.nodes().names());
        Learned learned = modelFile == null ? learnAll(model, cases, learner) : model.learn(cases, learner);
        output.write(model, file, this);
        summarise(learned);
        model.warnings().stream()
                .filter(warning -> !warnedEarly.contains(warning))
                .forEach(msbn::warn);
        if (!learned.converged()) {
            msbn.say("Raise --max-iterations.");
        }
    }

    /** Warns before the search, which may be long. */
    private Learned learnAll(Model model, Cases cases, Learner learner) {
        CaseTable table = learner.ignoring(ignored).discover(cases, List.of());
        warnedEarly = table.warnings();
        warnedEarly.forEach(msbn::warn);
        return model.learnStructure(table, method == null ? StructureMethod.SEARCH : method, target, learner);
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
    }
}
