package org.msbn.bridge.functions;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.MsbnException;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.Conflicts;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/**
 * One version of a model's file, as the formulas ask it. It keeps the posterior of the last formula, so that the next
 * computes only what its findings change. An answer still depends on its own findings alone. Thread-safe.
 */
final class ModelFile {
    /** Names, arcs and the like, which {@link Reasoner#sizeInBytes} leaves out. */
    private static final int BYTES_PER_NODE = 500;

    /** @param about the function and its other arguments; nothing for whether the findings are possible */
    private record Question(Findings findings, List<String> about) {}

    /** A posterior, and findings that it has and that are possible. */
    private record Last(Posterior posterior, @Nullable Findings findings) {}

    final List<String> nodes;
    private final Reasoner reasoner;
    private final Refusals<Question> refusals;
    private final TimeLimit timeLimit;
    /** Empty while a formula uses it. Another thread then makes its own. */
    private final AtomicReference<@Nullable Last> last = new AtomicReference<>();

    ModelFile(Network network, Duration limit, InstantSource clock) {
        reasoner = Reasoner.of(network);
        nodes = network.variables().stream().map(Variable::name).toList();
        refusals = new Refusals<>(clock);
        timeLimit = new TimeLimit(limit, clock);
    }

    long sizeInBytes() {
        return reasoner.sizeInBytes() + (long) BYTES_PER_NODE * nodes.size();
    }

    Variable node(String text) {
        Network network = reasoner.network();
        return network.variable(network.find(text).orElseGet(() -> Cells.node(nodes, text)));
    }

    double[] beliefs(Findings findings, Variable node) {
        return ask(findings, List.of("beliefs", node.name()), posterior -> posterior.beliefs(node.name()));
    }

    /** @param about tells this question from others on the same findings */
    <T> T analyse(Findings findings, List<String> about, Function<Analysis, T> question) {
        return attempt(findings, about, () -> question.apply(Analysis.of(reasoner, findings)));
    }

    /** Does work on a whole table of cases, which is too large to be remembered as a question. */
    <T> T onCases(Function<Reasoner, T> work) {
        return timeLimit.within(() -> work.apply(reasoner));
    }

    /** Refuses findings that are impossible, and returns why the latest question about possible ones was refused. */
    Optional<MsbnException> check(Findings findings) {
        ask(findings, List.of("check"), Posterior::network);
        return refusals.latest(question -> question.findings.equals(findings));
    }

    private <T> T ask(Findings findings, List<String> about, Function<Posterior, T> question) {
        Last kept = last.getAndSet(null);
        Posterior posterior = kept == null ? reasoner.newPosterior() : kept.posterior;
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

    private static Posterior enter(Posterior posterior, Findings findings) {
        posterior.setFindings(findings);
        Conflicts.requirePossible(posterior);
        return posterior;
    }

    private <T> T attempt(Findings findings, List<String> about, Supplier<T> work) {
        return refusals.attempt(new Question(findings, about), () -> timeLimit.within(work));
    }
}
