package org.msbn.learning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.CaseReader;
import org.msbn.network.Cases;

/**
 * One pass of a {@link Scorer} over a table. The caller's thread fetches rows and delivers scores; any thread matches
 * their cells to states and scores them.
 */
final class ScoringPass {
    /** A {@link ScoreSink} that also hears each case's states, those of the targets among them. */
    interface Sink {
        void accept(Cases.Row input, int[] states, double[] scores);
    }

    private final Scorer scorer;
    private final Reasoner reasoner;
    private final CaseReader reader;
    private final @Nullable Circuit circuit;
    private final int batchSize;
    private final Deque<Batch> spare = new ArrayDeque<>();
    private long delivered;

    ScoringPass(Scorer scorer, Reasoner reasoner, int[] targets, CaseReader reader) {
        this.scorer = scorer;
        this.reasoner = reasoner;
        this.reader = reader;
        circuit = Circuit.of(reasoner, targets, variable -> reader.columnOf(variable) >= 0)
                .orElse(null);
        batchSize = circuit != null ? Workload.MOST_CASES_PER_TASK : Workload.casesPerTask(reasoner);
    }

    long run(int threads, Sink sink, Progress progress) {
        long inBatches = (long) Pipeline.TASKS_PER_THREAD
                * (Integer.BYTES * reasoner.network().size()
                        + Double.BYTES * scorer.columns().size());
        long bytesEach =
                reasoner.sizeInBytes() + batchSize * (inBatches + (circuit == null ? 0 : circuit.bytesPerCase()));
        Pipeline.run(Workload.affordableThreads(threads, bytesEach), this::fetch, Worker::new, batch -> {
            deliver(batch, sink);
            progress.report("cases", delivered, -1);
        });
        return delivered;
    }

    /** Consecutive cases. The arrays of a delivered batch serve a later one. */
    private final class Batch {
        final Cases.Row[] inputs = new Cases.Row[batchSize];
        final int[][] states = new int[batchSize][reasoner.network().size()];
        final double[][] scores = new double[batchSize][scorer.columns().size()];
        int fetched;
        /** Less than {@link #fetched} if the next case has a bad cell. */
        int scored;
    }

    private @Nullable Batch fetch() {
        Batch batch = spare.isEmpty() ? new Batch() : spare.pop();
        int count = 0;
        while (count < batchSize && reader.skip()) {
            batch.inputs[count++] = reader.row();
        }
        batch.fetched = count;
        return count == 0 ? null : batch;
    }

    private void deliver(Batch batch, Sink sink) {
        for (int i = 0; i < batch.scored; i++) {
            sink.accept(batch.inputs[i], batch.states[i], batch.scores[i]);
        }
        if (batch.scored < batch.fetched) {
            // This fails again, but now on the thread that may ask the source for the cell's place.
            reader.read(batch.inputs[batch.scored], batch.states[batch.scored]);
        }
        delivered += batch.scored;
        spare.push(batch);
    }

    private final class Worker implements Consumer<Batch> {
        private final Circuit.@Nullable Lanes lanes = circuit == null ? null : circuit.new Lanes(batchSize);
        private @Nullable Posterior posterior;

        @Override
        public void accept(Batch batch) {
            int count = match(batch);
            if (lanes != null) {
                lanes.run(batch.states, count);
            }
            for (int i = 0; i < count; i++) {
                if (lanes == null || !lanes.scores(i, batch.scores[i])) {
                    posterior = posterior == null ? reasoner.newPosterior() : posterior;
                    scorer.scoreCase(posterior, batch.states[i], batch.scores[i]);
                }
            }
            batch.scored = count;
        }

        private int match(Batch batch) {
            for (int i = 0; i < batch.fetched; i++) {
                try {
                    reader.columns().read(batch.inputs[i].cells(), batch.states[i], column -> "");
                } catch (MsbnException badCell) {
                    return i;
                }
            }
            return batch.fetched;
        }
    }
}
