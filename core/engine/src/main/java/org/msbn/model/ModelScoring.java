package org.msbn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Evaluation;
import org.msbn.learning.ScoreSink;
import org.msbn.learning.Scorer;
import org.msbn.learning.Scores;
import org.msbn.network.Cases;
import org.msbn.network.Cells;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/** One scoring or evaluation of cases with a model, which leaves in its warnings what the numbers would not show. */
final class ModelScoring {
    private final Model model;
    private final Reasoner reasoner;
    private final List<String> targets;
    private final WatchedCases watched;

    ModelScoring(Model model, Cases cases, List<String> targets) {
        this.model = model;
        this.targets = targets;
        reasoner = model.engine.reasoner();
        watched = new WatchedCases(cases);
    }

    Scores score() {
        Scores scores = model.engine.scorer(targets).score(watched.cases());
        int[] impossible =
                IntStream.range(0, scores.size()).filter(scores::isImpossible).toArray();
        warn(impossible.length, impossible.length == 0 ? "" : ", the first being case " + (impossible[0] + 1));
        return scores;
    }

    long score(int threads, ScoreSink sink) {
        Scorer scorer = model.engine.scorer(targets).withThreads(threads);
        CountingSink counting = new CountingSink(sink);
        long count = scorer.score(watched.cases(), counting);
        warn(counting.impossible, ", the first in row " + counting.firstImpossibleRow);
        return count;
    }

    Evaluation evaluate() {
        Evaluation evaluation = Evaluation.of(reasoner, watched.cases(), targets.get(0));
        warn(evaluation.impossibleCases(), "");
        return evaluation;
    }

    private void warn(long impossible, String where) {
        Network network = reasoner.network();
        List<String> nodes = network.variables().stream().map(Variable::name).toList();
        List<String> exactTargets = targets.stream()
                .map(target -> nodes.get(Cells.node(nodes, target)))
                .toList();
        List<String> warnings = new ArrayList<>(watched.unmatchedBeside(network.variables(), exactTargets));
        if (impossible > 0) {
            warnings.add("Cases that the model holds impossible have no scores: " + impossible + where + ".");
        }
        model.warnings.ofQuestion(warnings);
    }

    private static final class CountingSink implements ScoreSink {
        private final ScoreSink sink;
        private long impossible;
        private long firstImpossibleRow;

        CountingSink(ScoreSink sink) {
            this.sink = sink;
        }

        @Override
        public void begin(List<String> inputHeader) {
            sink.begin(inputHeader);
        }

        @Override
        public void accept(Cases.Row input, double[] scores) {
            if (Double.isNaN(scores[0]) && impossible++ == 0) {
                firstImpossibleRow = input.number();
            }
            sink.accept(input, scores);
        }
    }
}
