package org.msbn.bridge.functions;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.continuous.Answers;
import org.msbn.definition.Definition;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.Conflicts;
import org.msbn.formats.Contents;
import org.msbn.formats.Networks;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Scorer;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Observable;

/**
 * One version of a model's file, as the formulas ask it. It keeps the posterior of the last formula, so that the next
 * computes only what its findings change. An answer still depends on its own findings alone. Thread-safe.
 */
final class ModelFile {
    /** Names, arcs and the like, which {@link Reasoner#sizeInBytes} leaves out. */
    private static final int BYTES_PER_NODE = 500;
    /** The accuracy that beliefs have in a model with continuous nodes. */
    private static final double LARGEST_BELIEF_ERROR = 0.005;

    /** @param about the function and its other arguments; nothing for whether the findings are possible */
    private record Question(Findings findings, List<String> about) {}

    /** A posterior, and findings that it has and that are possible. */
    private record Last(Posterior posterior, @Nullable Findings findings) {}

    final List<String> nodes;
    private final Map<String, Observable> byName = new HashMap<>();
    /** One of the two is there. */
    private final @Nullable Reasoner reasoner;

    private final @Nullable Definition continuous;
    private final Refusals<Question> refusals;
    private final TimeLimit timeLimit;
    /** Empty while a formula uses it. Another thread then makes its own. */
    private final AtomicReference<@Nullable Last> last = new AtomicReference<>();

    ModelFile(Network network, Duration limit, InstantSource clock) {
        this(Reasoner.of(network), null, network.observables(), limit, clock);
    }

    private ModelFile(
            @Nullable Reasoner reasoner,
            @Nullable Definition continuous,
            List<Observable> observables,
            Duration limit,
            InstantSource clock) {
        this.reasoner = reasoner;
        this.continuous = continuous;
        nodes = observables.stream().map(Observable::name).toList();
        observables.forEach(node -> byName.put(node.name(), node));
        refusals = new Refusals<>(clock);
        timeLimit = new TimeLimit(limit, clock);
    }

    static ModelFile read(Path file, Duration limit, InstantSource clock) {
        Contents contents = Networks.open(file).contents();
        if (contents.isPlain()) {
            return new ModelFile(contents.document().toNetwork(), limit, clock);
        }
        Definition definition = contents.definition();
        return definition.hasContinuousNodes()
                ? new ModelFile(
                        null,
                        definition,
                        Scorer.ofDefinition(definition, List.of()).nodes(),
                        limit,
                        clock)
                : new ModelFile(definition.toNetwork(), limit, clock);
    }

    private Reasoner reasoner() {
        if (reasoner == null) {
            throw new MsbnException(
                    ErrorCode.UNSUITABLE_MODEL,
                    "This needs a table for every node, but the model has continuous nodes. msbn convert --tabulate gives them tables.");
        }
        return reasoner;
    }

    long sizeInBytes() {
        return (reasoner == null ? 0 : reasoner.sizeInBytes()) + (long) BYTES_PER_NODE * nodes.size();
    }

    Observable node(String text) {
        return Objects.requireNonNull(byName.get(byName.containsKey(text) ? text : nodes.get(Cells.node(nodes, text))));
    }

    double[] beliefs(Findings findings, Observable node) {
        if (continuous != null) {
            return attempt(findings, List.of("beliefs", node.name()), () -> {
                Answers answers = possible(continuous, findings);
                double[] beliefs = answers.beliefs(node.name());
                // A cell has no place for a warning.
                if (answers.beliefError(node.name()) > LARGEST_BELIEF_ERROR) {
                    throw new MsbnException(
                            ErrorCode.ESTIMATE_REFUSED, String.join(" ", answers.warnings(node.name())));
                }
                return beliefs;
            });
        }
        return ask(findings, List.of("beliefs", node.name()), posterior -> posterior.beliefs(node.name()));
    }

    /** @param about tells this question from others on the same findings */
    <T> T analyse(Findings findings, List<String> about, Function<Analysis, T> question) {
        return attempt(findings, about, () -> question.apply(Analysis.of(reasoner(), findings)));
    }

    /** Does work on a whole table of cases, which is too large to be remembered as a question. */
    <T> T score(List<String> targets, Function<Scorer, T> work) {
        return timeLimit.within(() -> work.apply(
                continuous != null ? Scorer.ofDefinition(continuous, targets) : Scorer.of(reasoner(), targets)));
    }

    /** Refuses findings that are impossible, and returns why the latest question about possible ones was refused. */
    Optional<MsbnException> check(Findings findings) {
        if (continuous != null) {
            attempt(findings, List.of("check"), () -> possible(continuous, findings));
        } else {
            ask(findings, List.of("check"), Posterior::network);
        }
        return refusals.latest(question -> question.findings.equals(findings));
    }

    private <T> T ask(Findings findings, List<String> about, Function<Posterior, T> question) {
        Last kept = last.getAndSet(null);
        Posterior posterior = kept == null ? reasoner().newPosterior() : kept.posterior;
        Findings entered = null;
        try {
            if (kept == null || !findings.equals(kept.findings)) {
                attempt(findings, List.of(), () -> enter(posterior, findings));
            }
            entered = findings;
            return attempt(findings, about, () -> question.apply(posterior));
        } finally {
            last.set(new Last(posterior, entered));
        }
    }

    private static Answers possible(Definition definition, Findings findings) {
        Answers answers = Answers.of(definition, findings);
        if (answers.isImpossible()) {
            throw new MsbnException(
                    ErrorCode.IMPOSSIBLE_EVIDENCE, "The model holds these findings impossible: " + findings + ".");
        }
        return answers;
    }

    private static Posterior enter(Posterior posterior, Findings findings) {
        posterior.setFindings(findings);
        Conflicts.requirePossible(posterior);
        return posterior;
    }

    private <T> T attempt(Findings findings, List<String> about, Supplier<T> work) {
        return refusals.attempt(new Question(findings, about), () -> timeLimit.within(work));
    }
}
