package org.msbn.learning;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.msbn.Progress;
import org.msbn.internal.Workload;
import org.msbn.learning.structure.SearchSettings;

/** The options of a {@link Learner}. They change only while a new learner is being made. */
final class Settings {
    double priorWeight = 1;
    long seed;
    int maxIterations = 500;
    double tolerance = 1e-7;
    int maxParents = Integer.MAX_VALUE;
    int threads = Workload.allCores();
    Progress progress = Progress.NONE;
    List<String> ignoredColumns = List.of();

    Settings() {}

    Settings(Settings other) {
        priorWeight = other.priorWeight;
        seed = other.seed;
        maxIterations = other.maxIterations;
        tolerance = other.tolerance;
        maxParents = other.maxParents;
        threads = other.threads;
        progress = other.progress;
        ignoredColumns = other.ignoredColumns;
    }

    SearchSettings forSearch() {
        return new SearchSettings(maxParents, threads, newRandom(), progress);
    }

    /** Scrambles the seed, as the first numbers of {@link Random} are nearly the same for the seeds 1, 2, 3. */
    Random newRandom() {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
