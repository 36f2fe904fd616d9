package org.msbn.learning.scoring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.msbn.Progress;
import org.msbn.continuous.Statistics;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.internal.Run;
import org.msbn.network.CaseReader;
import org.msbn.network.Network;

/** Scores on a network: inference gives each target node's beliefs once, and its statistics follow from them. */
public final class NetworkScoring implements Scoring {
    private final List<Target> targets;
    private final CaseScorer beliefs;
    private final Network network;
    /** Whether the beliefs are the scores already. */
    private final boolean direct;

    /** Where each target node starts among the beliefs. */
    private final Map<Integer, Integer> starts = new HashMap<>();

    private final int beliefCount;

    /** @param tolerance the error to which a case that is too large is estimated, or 0 to refuse it */
    public NetworkScoring(Reasoner reasoner, List<Target> targets, double tolerance) {
        this.targets = targets;
        network = reasoner.network();
        int[] nodes = targets.stream().mapToInt(Target::node).distinct().toArray();
        beliefs = new CaseScorer(reasoner, nodes, tolerance);
        direct = nodes.length == targets.size() && targets.stream().allMatch(target -> target.statistic() == null);
        int start = 0;
        for (int node : nodes) {
            starts.put(node, start);
            start += network.states(node);
        }
        beliefCount = start;
    }

    @Override
    public Scoring withTolerance(double tolerance) {
        return new NetworkScoring(beliefs.reasoner, targets, tolerance);
    }

    @Override
    public long score(CaseReader reader, int threads, Run.Stage stage, ScoringPass.Sink sink, Progress progress) {
        double[] scores = new double[width()];
        ScoringPass.Sink converting = (input, states, inferred) -> {
            convert(inferred, scores, sink::warn);
            sink.accept(input, states, scores);
        };
        return new ScoringPass(beliefs, reader).run(threads, stage, direct ? sink : converting, progress);
    }

    @Override
    public boolean score(Posterior workspace, int[] states, double[] scores) {
        if (direct) {
            return beliefs.score(workspace, states, scores);
        }
        double[] inferred = new double[beliefs.width];
        boolean possible = beliefs.score(workspace, states, inferred);
        convert(inferred, scores, warning -> {});
        return possible;
    }

    private int width() {
        return targets.stream().mapToInt(target -> target.columns().size()).sum() + beliefs.width - beliefCount;
    }

    private void convert(double[] inferred, double[] scores, Consumer<String> warnings) {
        if (Double.isNaN(inferred[0])) {
            Arrays.fill(scores, 0, width(), Double.NaN);
            return;
        }
        int column = 0;
        for (Target target : targets) {
            int node = target.node();
            int start = starts.getOrDefault(node, 0);
            double[] own = Arrays.copyOfRange(inferred, start, start + network.states(node));
            ToDoubleFunction<Statistics> statistic = target.statistic();
            if (statistic != null) {
                Statistics statistics = Statistics.of(network.name(node), network.scale(node), own);
                statistics.warnings().forEach(warnings);
                own = new double[] {statistic.applyAsDouble(statistics)};
            }
            System.arraycopy(own, 0, scores, column, own.length);
            column += own.length;
        }
        System.arraycopy(inferred, beliefCount, scores, column, beliefs.width - beliefCount);
    }
}
