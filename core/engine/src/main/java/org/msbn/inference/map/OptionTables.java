package org.msbn.inference.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msbn.factor.Effort;
import org.msbn.factor.Eliminator;
import org.msbn.factor.LogFactor;
import org.msbn.factor.Odometer;
import org.msbn.factor.Potential;
import org.msbn.factor.Scopes;
import org.msbn.inference.map.Frontier.Option;

/**
 * Exact maximisation in any elimination order, after Mauá and de Campos. Summing before maximising joins all parents
 * of a noisy-OR in one table. Here a maximised variable may go early instead: each of its states then stays as an
 * option for as long as it can still turn out best. Few usually do, but nothing guarantees it, so the work is capped.
 */
final class OptionTables {
    /** What an option costs beyond its cells, in time and in words of memory. */
    private static final int OVERHEAD = 16;
    /** Bounds the memory of one product at some 32 MB. */
    private static final double LARGEST_PRODUCT = 1 << 22;

    private final int[] sizes;
    private final boolean[] maximised;
    private final Effort effort;
    private double workLeft;

    /** For each cell of the maximised variables, the options, which are tables over the summed ones. */
    private static final class Table implements Potential {
        final int[] chosen;
        final int[] summed;
        final List<List<Option>> cells = new ArrayList<>();

        Table(int[] chosen, int[] summed) {
            this.chosen = chosen;
            this.summed = summed;
        }

        /** Returns the maximised variables and then the summed ones. */
        @Override
        public int[] scope() {
            return IntStream.concat(IntStream.of(chosen), IntStream.of(summed)).toArray();
        }
    }

    private static final class OutOfWork extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Prepares one try, of about {@code work} steps at most. */
    OptionTables(int[] sizes, boolean[] maximised, double work, Effort effort) {
        this.effort = effort;
        this.sizes = sizes;
        this.maximised = maximised;
        this.workLeft = work;
    }

    /** Returns the best state of each maximised variable, unless that takes more work. */
    Optional<int[]> solve(Eliminator eliminator, List<LogFactor> factors) {
        try {
            int[] world = new int[sizes.length];
            eliminator
                    .run(factors.stream().map(this::split).toList(), this::eliminate)
                    .forEach(best -> best.cells.get(0).get(0).choices.writeTo(world));
            return Optional.of(world);
        } catch (OutOfWork tooHard) {
            return Optional.empty();
        }
    }

    private void spend(double work) {
        workLeft -= work;
        if (workLeft < 0) {
            throw new OutOfWork();
        }
        effort.add((long) work);
    }

    private Table eliminate(int variable, List<Table> bucket) {
        Table product = bucket.stream().reduce(this::multiply).orElseThrow();
        return maximised[variable] ? choose(product, variable) : sumOut(product, variable);
    }

    private int cells(int[] scope) {
        return (int) Scopes.cells(scope, sizes);
    }

    private Table split(LogFactor factor) {
        Table result = new Table(
                Arrays.stream(factor.scope()).filter(v -> maximised[v]).toArray(),
                Arrays.stream(factor.scope()).filter(v -> !maximised[v]).toArray());
        spend(factor.logs().length + (double) cells(result.chosen) * OVERHEAD);
        Odometer odometer = new Odometer(sizes, result.scope(), factor.scope());
        for (int cell = cells(result.chosen); cell > 0; cell--) {
            double[] logs = new double[cells(result.summed)];
            for (int i = 0; i < logs.length; i++, odometer.advance()) {
                logs[i] = factor.logs()[odometer.offsets[0]];
            }
            result.cells.add(List.of(new Option(logs, Choices.NONE)));
        }
        return result;
    }

    private Table multiply(Table a, Table b) {
        Table result = new Table(Scopes.union(a.chosen, b.chosen), Scopes.union(a.summed, b.summed));
        if (Scopes.cells(result.scope(), sizes) > LARGEST_PRODUCT) {
            throw new OutOfWork();
        }
        Odometer outer = new Odometer(sizes, result.chosen, a.chosen, b.chosen);
        Odometer inner = new Odometer(sizes, result.summed, a.summed, b.summed);
        int length = cells(result.summed);
        double size = 0;
        for (int cell = cells(result.chosen); cell > 0; cell--, outer.advance()) {
            List<Option> left = a.cells.get(outer.offsets[0]);
            List<Option> right = b.cells.get(outer.offsets[1]);
            double work = (double) left.size() * right.size() * (length + OVERHEAD);
            size += work;
            spend(size > LARGEST_PRODUCT ? Double.POSITIVE_INFINITY : work);
            List<Option> products = new ArrayList<>();
            for (Option x : left) {
                for (Option y : right) {
                    double[] logs = new double[length];
                    for (int i = 0; i < length; i++, inner.advance()) {
                        logs[i] = x.logs[inner.offsets[0]] + y.logs[inner.offsets[1]];
                    }
                    products.add(new Option(logs, x.choices.and(y.choices)));
                }
            }
            result.cells.add(products);
        }
        // Pruning works best on few cells, so over several summed variables it waits until one is gone.
        if (result.summed.length <= 1) {
            result.cells.replaceAll(options -> Frontier.of(options, this::spend));
        }
        return result;
    }

    private Table choose(Table from, int variable) {
        Table result = new Table(Scopes.without(from.chosen, variable), from.summed);
        Odometer odometer = new Odometer(sizes, result.chosen, from.chosen);
        int stride = Scopes.strideOf(variable, from.chosen, sizes);
        for (int cell = cells(result.chosen); cell > 0; cell--, odometer.advance()) {
            List<Option> options = new ArrayList<>();
            for (int state = 0; state < sizes[variable]; state++) {
                for (Option option : from.cells.get(odometer.offsets[0] + state * stride)) {
                    options.add(new Option(option.logs, option.choices.and(variable, state)));
                }
            }
            result.cells.add(Frontier.of(options, this::spend));
        }
        return result;
    }

    private Table sumOut(Table from, int variable) {
        Table result = new Table(from.chosen, Scopes.without(from.summed, variable));
        Odometer odometer = new Odometer(sizes, result.summed, from.summed);
        int stride = Scopes.strideOf(variable, from.summed, sizes);
        double[] terms = new double[sizes[variable]];
        for (List<Option> cell : from.cells) {
            List<Option> options = new ArrayList<>();
            for (Option option : cell) {
                double[] logs = new double[cells(result.summed)];
                for (int i = 0; i < logs.length; i++, odometer.advance()) {
                    Arrays.setAll(terms, state -> option.logs[odometer.offsets[0] + state * stride]);
                    logs[i] = LogFactor.sum(terms);
                }
                options.add(new Option(logs, option.choices));
            }
            result.cells.add(Frontier.of(options, this::spend));
        }
        return result;
    }
}
