package org.msbn.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.msbn.diagnosis.internal.Frontier.Option;

/**
 * Exact maximisation in any elimination order, after Mauá and de Campos. Summing before maximising joins all parents
 * of a noisy-OR in one table. Here a maximised variable may go early instead: each of its states then stays as an
 * option for as long as it can still turn out best. Few usually do, but nothing guarantees it, so the work is capped.
 */
final class OptionElimination {
    /** What an option costs beyond its cells, in time and in words of memory. */
    private static final int OVERHEAD = 16;
    /** Bounds the memory of one product at some 32 MB. */
    private static final double LARGEST_PRODUCT = 1 << 22;

    private final int[] sizes;
    private final boolean[] maximised;
    private final Effort effort;
    private double workLeft;

    /** For each cell of the maximised variables, the options, which are tables over the summed ones. */
    private static final class Potential {
        final int[] chosen;
        final int[] summed;
        final List<List<Option>> cells = new ArrayList<>();

        Potential(int[] chosen, int[] summed) {
            this.chosen = chosen;
            this.summed = summed;
        }

        int[] scope() {
            return Odometer.union(List.of(chosen, summed));
        }
    }

    private static final class OutOfWork extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private OptionElimination(int[] sizes, boolean[] maximised, double work, Effort effort) {
        this.effort = effort;
        this.sizes = sizes;
        this.maximised = maximised;
        this.workLeft = work;
    }

    /** Returns the best state of each maximised variable, unless that takes more than about {@code work} steps. */
    static Optional<int[]> solve(Reduction problem, int[] order, boolean[] maximised, double work, Effort effort) {
        try {
            return Optional.of(
                    new OptionElimination(problem.sizes, maximised, work, effort).run(problem.factors, order));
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

    private int[] run(List<LogFactor> factors, int[] order) {
        Agenda<Potential> agenda = new Agenda<>(order);
        factors.forEach(factor -> agenda.add(split(factor), factor.scope));
        for (int variable : order) {
            agenda.take(variable).stream()
                    .reduce(this::multiply)
                    .map(product -> maximised[variable] ? choose(product, variable) : sumOut(product, variable))
                    .ifPresent(message -> agenda.add(message, message.scope()));
        }
        int[] world = new int[sizes.length];
        agenda.finished().forEach(best -> best.cells.get(0).get(0).choices.writeTo(world));
        return world;
    }

    private int cells(int[] scope) {
        return (int) Odometer.cells(sizes, scope);
    }

    private Potential split(LogFactor factor) {
        Potential result = new Potential(
                Arrays.stream(factor.scope).filter(v -> maximised[v]).toArray(),
                Arrays.stream(factor.scope).filter(v -> !maximised[v]).toArray());
        spend(factor.logs.length + (double) cells(result.chosen) * OVERHEAD);
        Odometer odometer = new Odometer(sizes, result.scope(), List.of(factor.scope));
        for (int cell = cells(result.chosen); cell > 0; cell--) {
            double[] logs = new double[cells(result.summed)];
            for (int i = 0; i < logs.length; i++, odometer.advance()) {
                logs[i] = factor.logs[odometer.offsets[0]];
            }
            result.cells.add(List.of(new Option(logs, Choices.NONE)));
        }
        return result;
    }

    private Potential multiply(Potential a, Potential b) {
        Potential result =
                new Potential(Odometer.union(List.of(a.chosen, b.chosen)), Odometer.union(List.of(a.summed, b.summed)));
        if (Odometer.cells(sizes, result.scope()) > LARGEST_PRODUCT) {
            throw new OutOfWork();
        }
        Odometer outer = new Odometer(sizes, result.chosen, List.of(a.chosen, b.chosen));
        Odometer inner = new Odometer(sizes, result.summed, List.of(a.summed, b.summed));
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

    private Potential choose(Potential from, int variable) {
        Potential result = new Potential(Odometer.without(from.chosen, variable), from.summed);
        Odometer odometer = new Odometer(sizes, result.chosen, List.of(from.chosen));
        int stride = Odometer.strides(sizes, variable, List.of(from.chosen))[0];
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

    private Potential sumOut(Potential from, int variable) {
        Potential result = new Potential(from.chosen, Odometer.without(from.summed, variable));
        Odometer odometer = new Odometer(sizes, result.summed, List.of(from.summed));
        int stride = Odometer.strides(sizes, variable, List.of(from.summed))[0];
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
