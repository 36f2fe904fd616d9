package org.msbn.learning;

import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.internal.Run;
import org.msbn.internal.Workload;
import org.msbn.learning.scoring.CaseScorer;
import org.msbn.learning.scoring.ScoringPass;
import org.msbn.network.CaseReader;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Cells;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/**
 * Gives, for each case of a table, the beliefs of some target nodes and the log-likelihood of the case. A case's own
 * values of the targets are not evidence. The numbers are the same on any number of threads. Immutable.
 */
public final class Scorer {
    private final Reasoner reasoner;
    private final CaseScorer caseScorer;
    private final List<String> columns;
    private final int threads;
    private final Progress progress;

    private Scorer(Reasoner reasoner, CaseScorer caseScorer, int threads, Progress progress) {
        this.reasoner = reasoner;
        this.caseScorer = caseScorer;
        this.columns = caseScorer.columns();
        this.threads = threads;
        this.progress = progress;
    }

    /**
     * Returns a scorer that uses all cores. With no targets, it gives only log-likelihoods.
     *
     * @param targets names of nodes, matched as by {@link Cells#node}
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}
     */
    public static Scorer of(Reasoner reasoner, List<String> targets) {
        Network network = reasoner.network();
        List<String> nodes = network.variables().stream().map(Variable::name).toList();
        int[] variables =
                targets.stream().mapToInt(target -> Cells.node(nodes, target)).toArray();
        return new Scorer(reasoner, new CaseScorer(reasoner, variables, 0), Workload.allCores(), Progress.NONE);
    }

    /** Returns a copy that uses at most this many threads, the caller's among them. */
    public Scorer withThreads(int threads) {
        return new Scorer(reasoner, caseScorer, Workload.checkedThreads(threads), progress);
    }

    /** Returns a copy that reports the count of {@code "cases"} scored. */
    public Scorer withProgress(Progress progress) {
        return new Scorer(reasoner, caseScorer, threads, progress);
    }

    /**
     * Returns a copy that {@linkplain org.msbn.inference.Estimate estimates} a case that is too large for exact inference.
     * Its {@link #columns} end in one more, {@code error}: half the width of the widest 95% interval among the case's
     * scores, and 0 for an exact case.
     *
     * @param tolerance the largest error, below 1; at 0, the default, every case is exact or refused
     */
    public Scorer withTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "The tolerance must be at least 0 and below 1, but is " + tolerance + ".");
        }
        return new Scorer(reasoner, caseScorer.withTolerance(tolerance), threads, progress);
    }

    /** Returns the names of the scores: {@code Node=State} for each state of each target, then {@code LogLikelihood}. */
    public List<String> columns() {
        return columns;
    }

    int target(int position) {
        return caseScorer.target(position);
    }

    /**
     * Scores a table into memory.
     *
     * @throws MsbnException {@link ErrorCode#BAD_CASES} or {@link ErrorCode#CANCELLED}
     */
    public Scores score(Cases cases) {
        Scores.Collector collector = new Scores.Collector(columns);
        score(cases, collector);
        return collector.scores();
    }

    /**
     * Streams a table of any length through a sink, and returns the number of cases.
     *
     * @throws MsbnException {@link ErrorCode#BAD_CASES} or {@link ErrorCode#CANCELLED}
     */
    public long score(Cases cases, ScoreSink sink) {
        try (Run.Stage stage = stageFor(cases);
                CaseReader reader = CaseReader.of(cases, reasoner.network().observables())) {
            sink.begin(reader.header());
            return score(reader, stage, (input, states, scores) -> sink.accept(input, scores));
        }
    }

    /**
     * Scores one case, for a caller that has threads of its own.
     *
     * @param workspace of this scorer's reasoner; its findings are replaced
     * @param states the state of each variable, or {@link Cells#UNOBSERVED}
     * @param scores receives a number for each of the {@link #columns}
     * @return false if the case is impossible, and so all its scores are NaN
     */
    public boolean scoreCase(Posterior workspace, int[] states, double[] scores) {
        return caseScorer.score(workspace, states, scores);
    }

    /** Starts the count of cases. It must start before their reader, which would count rows without knowing the total. */
    static Run.Stage stageFor(Cases cases) {
        return Run.current().stage("cases", cases instanceof CaseTable table ? table.size() : -1);
    }

    long score(CaseReader reader, Run.Stage stage, ScoringPass.Sink sink) {
        return new ScoringPass(caseScorer, reader).run(threads, stage, sink, progress);
    }
}
