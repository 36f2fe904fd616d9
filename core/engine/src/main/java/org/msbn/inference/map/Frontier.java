package org.msbn.inference.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Drops the options that cannot be the best, whatever weights that are not negative later multiply their cells. */
final class Frontier {
    /** A table over summed variables, in logarithms, and the choices of maximised variables that lead to it. */
    static final class Option {
        final double[] logs;
        final Choices choices;

        Option(double[] logs, Choices choices) {
            this.logs = logs;
            this.choices = choices;
        }
    }

    private Frontier() {}

    /**
     * Returns the options that are left, of at least one.
     *
     * @param work hears how many numbers are about to be compared
     */
    static List<Option> of(List<Option> options, DoubleConsumer work) {
        if (options.size() == 1) {
            return options;
        }
        List<Option> sorted = new ArrayList<>(options);
        sorted.sort((a, b) -> Arrays.compare(b.logs, a.logs));
        int cells = sorted.get(0).logs.length;
        Option[] leaders = new Option[cells];
        Arrays.fill(leaders, sorted.get(0));
        List<Option> kept = new ArrayList<>(List.of(sorted.get(0)));
        for (Option option : sorted.subList(1, sorted.size())) {
            boolean leads = false;
            for (int cell = 0; cell < cells; cell++) {
                if (option.logs[cell] > leaders[cell].logs[cell]) {
                    leaders[cell] = option;
                    leads = true;
                }
            }
            if (leads || !isDominated(option, kept, work)) {
                kept.add(option);
            }
        }
        kept.removeIf(option -> isUnderAMixture(option, leaders));
        return kept;
    }

    /** Looks from the end: in sorted order, the last that was kept is the likeliest to dominate. */
    private static boolean isDominated(Option option, List<Option> kept, DoubleConsumer work) {
        int rival = kept.size() - 1;
        while (rival >= 0 && !dominates(kept.get(rival).logs, option.logs)) {
            rival--;
        }
        work.accept(kept.size() - rival);
        return rival >= 0;
    }

    private static boolean dominates(double[] high, double[] low) {
        for (int cell = 0; cell < high.length; cell++) {
            if (high[cell] < low[cell]) {
                return false;
            }
        }
        return true;
    }

    /** If its shares of each cell's best sum to 1 at most, an average of the leaders is as good, and so is one. */
    private static boolean isUnderAMixture(Option option, Option[] leaders) {
        double shares = 0;
        for (int cell = 0; cell < leaders.length; cell++) {
            if (leaders[cell] == option) {
                return false;
            }
            if (option.logs[cell] > Double.NEGATIVE_INFINITY) {
                shares += Math.exp(option.logs[cell] - leaders[cell].logs[cell]);
            }
        }
        return shares <= 1;
    }
}
