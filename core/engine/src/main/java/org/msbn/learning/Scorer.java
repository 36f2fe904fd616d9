package org.msbn.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.CaseReader;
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
    private final int[] targets;
    private final List<String> columns;
    private final int threads;
    private final Progress progress;

    private Scorer(Reasoner reasoner, int[] targets, List<String> columns, int threads, Progress progress) {
        this.reasoner = reasoner;
        this.targets = targets;
        this.columns = columns;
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
        List<String> columns = new ArrayList<>();
        for (int target : variables) {
            network.variable(target).states().forEach(state -> columns.add(network.name(target) + "=" + state));
        }
        columns.add("LogLikelihood");
        return new Scorer(reasoner, variables, List.copyOf(columns), Workload.allCores(), Progress.NONE);
    }

    /** Returns a copy that uses at most this many threads, the caller's among them. */
    public Scorer withThreads(int threads) {
        return new Scorer(reasoner, targets, columns, Workload.checkedThreads(threads), progress);
    }

    /** Returns a copy that reports the count of {@code "cases"} scored. */
    public Scorer withProgress(Progress progress) {
        return new Scorer(reasoner, targets, columns, threads, progress);
    }

    /** Returns the names of the scores: {@code Node=State} for each state of each target, then {@code LogLikelihood}. */
    public List<String> columns() {
        return columns;
    }

    int target(int position) {
        return targets[position];
    }

    /**
     * Scores a table into memory.
     *
     * @throws MsbnException {@link ErrorCode#BAD_CASES} or {@link ErrorCode#CANCELLED}
     */
    public Scores score(Cases cases) {
        List<double[]> rows = new ArrayList<>();
        score(cases, (input, scores) -> rows.add(scores.clone()));
        return new Scores(columns, rows);
    }

    /**
     * Streams a table of any length through a sink, and returns the number of cases.
     *
     * @throws MsbnException {@link ErrorCode#BAD_CASES} or {@link ErrorCode#CANCELLED}
     */
    public long score(Cases cases, ScoreSink sink) {
        try (CaseReader reader = CaseReader.open(cases, reasoner.network().variables())) {
            sink.begin(reader.header());
            return score(reader, (input, states, scores) -> sink.accept(input, scores));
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
        return new Worker(workspace).score(states, scores);
    }

    /** A {@link ScoreSink} that also hears each case's states, those of the targets among them. */
    interface CodedSink {
        void accept(Cases.Row input, int[] states, double[] scores);
    }

    long score(CaseReader reader, CodedSink sink) {
        Run run = new Run(reader, sink);
        Pipeline.run(
                Workload.affordableThreads(threads, reasoner.sizeInBytes()),
                run::read,
                () -> new Worker(reasoner.newPosterior()),
                run::deliver);
        return run.delivered;
    }

    /** Consecutive cases. The arrays of a delivered batch serve the next one. */
    private static final class Batch {
        final List<Cases.Row> inputs = new ArrayList<>();
        final List<int[]> states = new ArrayList<>();
        final List<double[]> scores = new ArrayList<>();
    }

    /** The caller's side of one pass. */
    private final class Run {
        private final CaseReader reader;
        private final CodedSink sink;
        private final int batchSize = Workload.casesPerTask(reasoner);
        private final List<Batch> spare = new ArrayList<>();
        long delivered;

        Run(CaseReader reader, CodedSink sink) {
            this.reader = reader;
            this.sink = sink;
        }

        @Nullable
        Batch read() {
            Batch batch = spare.isEmpty() ? new Batch() : spare.remove(spare.size() - 1);
            for (int i = 0; i < batchSize; i++) {
                if (i == batch.states.size()) {
                    batch.states.add(new int[reasoner.network().size()]);
                    batch.scores.add(new double[columns.size()]);
                }
                if (!reader.next(batch.states.get(i))) {
                    break;
                }
                batch.inputs.add(reader.row());
            }
            return batch.inputs.isEmpty() ? null : batch;
        }

        void deliver(Batch batch) {
            for (int i = 0; i < batch.inputs.size(); i++) {
                sink.accept(batch.inputs.get(i), batch.states.get(i), batch.scores.get(i));
            }
            delivered += batch.inputs.size();
            batch.inputs.clear();
            spare.add(batch);
            progress.report("cases", delivered, -1);
        }
    }

    private final class Worker implements Consumer<Batch> {
        private final Posterior posterior;
        private final int[] evidence = new int[reasoner.network().size()];
        private final double[][] beliefs = new double[targets.length][];

        Worker(Posterior posterior) {
            this.posterior = posterior;
            Arrays.setAll(beliefs, i -> new double[reasoner.network().states(targets[i])]);
        }

        @Override
        public void accept(Batch batch) {
            for (int i = 0; i < batch.inputs.size(); i++) {
                score(batch.states.get(i), batch.scores.get(i));
            }
        }

        boolean score(int[] states, double[] scores) {
            System.arraycopy(states, 0, evidence, 0, evidence.length);
            for (int target : targets) {
                evidence[target] = Cells.UNOBSERVED;
            }
            posterior.observeAll(evidence);
            double logLikelihood = posterior.logEvidenceProbability();
            if (logLikelihood == Double.NEGATIVE_INFINITY) {
                Arrays.fill(scores, 0, columns.size(), Double.NaN);
                return false;
            }
            int column = 0;
            for (int i = 0; i < targets.length; i++) {
                posterior.beliefs(targets[i], beliefs[i]);
                System.arraycopy(beliefs[i], 0, scores, column, beliefs[i].length);
                column += beliefs[i].length;
            }
            scores[column] = logLikelihood;
            return true;
        }
    }
}
