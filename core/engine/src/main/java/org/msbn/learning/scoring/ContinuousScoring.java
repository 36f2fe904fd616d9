package org.msbn.learning.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.continuous.Answers;
import org.msbn.continuous.Statistics;
import org.msbn.definition.Definition;
import org.msbn.inference.Posterior;
import org.msbn.internal.OrderedWorkers;
import org.msbn.internal.Run;
import org.msbn.network.CaseReader;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Observable;

/** Scores on a model with continuous nodes, whose intervals are refined anew for each case. */
public final class ContinuousScoring implements Scoring {
    private static final int[] NO_STATES = {};

    private final Definition definition;
    private final List<Target> targets;
    private final boolean withError;

    private static final class Case {
        final Cases.Row input;
        final Findings findings;
        final List<String> warnings = new ArrayList<>();
        double[] scores = {};

        Case(Cases.Row input, Findings findings) {
            this.input = input;
            this.findings = findings;
        }
    }

    public ContinuousScoring(Definition definition, List<Target> targets, boolean withError) {
        this.definition = definition;
        this.targets = targets;
        this.withError = withError;
    }

    public static List<Observable> nodesOf(Definition definition) {
        return definition.nodes().stream()
                .map(node -> node.kind() == Definition.Kind.CONTINUOUS
                        ? Observable.continuous(node.name(), node.states(), node.scale())
                        : Observable.of(node.name(), node.states(), node.scale()))
                .toList();
    }

    @Override
    public Scoring withTolerance(double tolerance) {
        return new ContinuousScoring(definition, targets, tolerance > 0);
    }

    @Override
    public long score(CaseReader reader, int threads, Run.Stage stage, ScoringPass.Sink sink, Progress progress) {
        AtomicLong delivered = new AtomicLong();
        OrderedWorkers.<Case>run(threads, () -> fetch(reader), () -> this::score, scored -> {
            scored.warnings.forEach(sink::warn);
            sink.accept(scored.input, NO_STATES, scored.scores);
            progress.report("cases", delivered.incrementAndGet(), -1);
            stage.reach(delivered.get());
        });
        return delivered.get();
    }

    private @Nullable Case fetch(CaseReader reader) {
        if (!reader.skip()) {
            return null;
        }
        Findings findings = reader.findings(reader.row());
        for (Target target : targets) {
            findings = findings.without(definition.node(target.node()).name());
        }
        return new Case(reader.row(), findings);
    }

    private void score(Case next) {
        Answers answers = Answers.of(definition, next.findings);
        if (answers.isImpossible()) {
            int width =
                    targets.stream().mapToInt(target -> target.columns().size()).sum();
            next.scores = new double[width + (withError ? 2 : 1)];
            Arrays.fill(next.scores, Double.NaN);
            return;
        }
        DoubleStream.Builder scores = DoubleStream.builder();
        double error = 0;
        for (Target target : targets) {
            ToDoubleFunction<Statistics> statistic = target.statistic();
            if (statistic == null) {
                Arrays.stream(answers.beliefs(target.node())).forEach(scores);
                error = Math.max(error, answers.beliefError(target.node()));
                next.warnings.addAll(answers.warnings(target.node()));
            } else {
                Statistics statistics = answers.statistics(target.node());
                scores.add(statistic.applyAsDouble(statistics));
                error = Math.max(error, statistics.error());
                next.warnings.addAll(statistics.warnings());
            }
        }
        scores.add(answers.logEvidence());
        next.warnings.addAll(answers.evidenceWarnings());
        next.scores = (withError ? scores.add(error) : scores).build().toArray();
    }

    @Override
    public boolean score(Posterior workspace, int[] states, double[] scores) {
        throw new MsbnException(
                ErrorCode.UNSUITABLE_MODEL,
                "The states of a case cannot hold the numbers of continuous nodes. Score a table of cases.");
    }
}
