package org.msbn.diagnosis.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * What is left of a network, given findings that are possible. Barren nodes go. So does each state that the findings
 * rule out, directly or through the zeros of one factor after another, and with it each variable that has one state
 * left. That alone splits a noisy-OR that is observed off into one factor for each parent. Immutable.
 */
final class Reduction {
    private static final int NO_TABLE = -1;

    final Network network;
    /** The nodes that are not barren. */
    final BitSet relevant;
    /** The number of states left to each variable, auxiliary ones included. */
    final int[] sizes;
    /** Over the states that are left, which are numbered anew. */
    final List<LogFactor> factors = new ArrayList<>();

    /** For each factor, the node whose table it is part of, or {@link #NO_TABLE} for a likelihood. */
    private final List<Integer> tables = new ArrayList<>();

    private final int[] fullSizes;
    private final int[][] statesLeft;
    private final int[] owners;

    /** Reduces a network, keeping the {@code targets} whether or not anything is known below them. */
    Reduction(Network network, Findings findings, int[] targets) {
        this.network = network;
        Decomposition model = Decomposition.of(network);
        fullSizes = model.sizes();
        int[] observed = findings.statesIn(network);
        IntStream constrained = IntStream.range(0, network.size())
                .filter(node -> observed[node] != Findings.UNOBSERVED
                        || findings.likelihoods().containsKey(network.name(node))
                        || model.hasRowOfZeros(node));
        relevant = Relatives.withAncestors(network, IntStream.concat(constrained, Arrays.stream(targets)));

        owners = IntStream.range(0, fullSizes.length).toArray();
        List<Piece> pieces = new ArrayList<>();
        for (Factor factor : model.factors()) {
            Arrays.stream(factor.scope())
                    .filter(variable -> variable >= network.size())
                    .forEach(auxiliary -> owners[auxiliary] = factor.owner());
            if (relevant.get(factor.owner())) {
                pieces.add(new Piece(factor.owner(), factor.scope(), factor.values()));
            }
        }
        findings.likelihoods()
                .forEach((name, weights) -> pieces.add(new Piece(
                        NO_TABLE,
                        new int[] {network.indexOf(name)},
                        weights.stream().mapToDouble(Double::doubleValue).toArray())));

        statesLeft = new int[fullSizes.length][];
        for (int variable = 0; variable < statesLeft.length; variable++) {
            statesLeft[variable] = variable < observed.length && observed[variable] != Findings.UNOBSERVED
                    ? new int[] {observed[variable]}
                    : IntStream.range(0, fullSizes[variable]).toArray();
        }
        sizes = Arrays.stream(statesLeft).mapToInt(states -> states.length).toArray();
        dropImpossibleStates(pieces);
        for (Piece piece : pieces) {
            LogFactor factor = piece.reduced();
            if (factor.scope.length > 0) {
                factors.add(factor);
                tables.add(piece.table);
            }
        }
    }

    /** Returns the node that a variable of several states is, or whose table it helps to decompose. */
    int nodeOf(int variable) {
        return owners[variable];
    }

    /** Returns the network's own number of a state that is left. */
    int originalState(int variable, int state) {
        return statesLeft[variable][state];
    }

    /** Returns, in a new list, the factors that are no part of those nodes' tables. */
    List<LogFactor> factorsWithout(BitSet nodes) {
        return IntStream.range(0, factors.size())
                .filter(i -> tables.get(i) == NO_TABLE || !nodes.get(tables.get(i)))
                .mapToObj(factors::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    List<int[]> scopes() {
        return LogFactor.scopes(factors);
    }

    private void dropImpossibleStates(List<Piece> pieces) {
        List<List<Piece>> piecesOf = new ArrayList<>();
        Arrays.stream(sizes).forEach(size -> piecesOf.add(new ArrayList<>()));
        Deque<Piece> stale = new ArrayDeque<>();
        for (Piece piece : pieces) {
            if (Arrays.stream(piece.values).anyMatch(value -> value == 0)) {
                Arrays.stream(piece.scope).forEach(v -> piecesOf.get(v).add(piece));
                piece.markStale(stale);
            }
        }
        while (!stale.isEmpty()) {
            Piece piece = stale.pop();
            boolean[][] supported = piece.supportedStates();
            for (int i = 0; i < supported.length; i++) {
                int variable = piece.scope[i];
                boolean[] keep = supported[i];
                int[] left = Arrays.stream(statesLeft[variable])
                        .filter(state -> keep[state])
                        .toArray();
                if (left.length < sizes[variable]) {
                    statesLeft[variable] = left;
                    sizes[variable] = left.length;
                    piecesOf.get(variable).forEach(other -> other.markStale(stale));
                }
            }
            piece.isStale = false;
        }
    }

    /** A factor of the whole network, seen through the states that are left. */
    private final class Piece {
        final int table;
        final int[] scope;
        final double[] values;
        boolean isStale;

        Piece(int table, int[] scope, double[] values) {
            this.table = table;
            this.scope = scope;
            this.values = values;
        }

        void markStale(Deque<Piece> stale) {
            if (!isStale) {
                isStale = true;
                stale.add(this);
            }
        }

        private double valueAt(Odometer odometer) {
            int cell = 0;
            for (int i = 0; i < scope.length; i++) {
                cell = cell * fullSizes[scope[i]] + originalState(scope[i], odometer.states[i]);
            }
            return values[cell];
        }

        /** Returns, for each variable of the scope, which of its states have a cell that is not 0. */
        boolean[][] supportedStates() {
            boolean[][] supported = new boolean[scope.length][];
            Arrays.setAll(supported, i -> new boolean[fullSizes[scope[i]]]);
            Odometer odometer = new Odometer(sizes, scope, List.of());
            for (int cells = (int) Odometer.cells(sizes, scope); cells > 0; cells--, odometer.advance()) {
                if (valueAt(odometer) > 0) {
                    for (int i = 0; i < scope.length; i++) {
                        supported[i][originalState(scope[i], odometer.states[i])] = true;
                    }
                }
            }
            return supported;
        }

        LogFactor reduced() {
            double[] logs = new double[(int) Odometer.cells(sizes, scope)];
            Odometer odometer = new Odometer(sizes, scope, List.of());
            for (int cell = 0; cell < logs.length; cell++, odometer.advance()) {
                logs[cell] = Math.log(valueAt(odometer));
            }
            return new LogFactor(Arrays.stream(scope).filter(v -> sizes[v] > 1).toArray(), logs);
        }
    }
}
