package org.msbn.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Variable elimination as in a textbook, on logarithms, with no pruning, scaling or decomposition: the reference for
 * networks that are too large to enumerate, and for numbers that are too small to multiply.
 */
final class PlainElimination {
    /** The logarithm of a function of some variables, which reads their states from an array over all variables. */
    private record Term(List<Integer> scope, ToDoubleFunction<int[]> log) {}

    private final Network network;
    private final List<Term> terms = new ArrayList<>();

    private PlainElimination(Network network, Findings findings) {
        this.network = network;
        int[] observed = findings.statesIn(network);
        for (int node = 0; node < network.size(); node++) {
            addTerms(node, observed[node], findings.likelihoods().get(network.name(node)));
        }
    }

    /** Returns, for each state of a node, the logarithm of the summed product of all tables and findings. */
    static double[] logMasses(Network network, Findings findings, int node) {
        PlainElimination elimination = new PlainElimination(network, findings);
        List<Integer> others =
                new ArrayList<>(IntStream.range(0, network.size()).boxed().toList());
        others.remove(/* index */ node);
        while (!others.isEmpty()) {
            others.sort(Comparator.comparingDouble(other -> elimination.cells(elimination.neighbours(other))));
            elimination.sumOut(others.remove(/* index */ 0));
        }
        int[] world = new int[network.size()];
        return elimination.logProducts(elimination.terms, node, world);
    }

    static double logSum(double[] logs) {
        double most = Arrays.stream(logs).max().orElseThrow();
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - most);
        }
        return most == Double.NEGATIVE_INFINITY ? most : most + Math.log(sum);
    }

    private void addTerms(int node, int observed, List<Double> weights) {
        int[] parents = network.parents(node);
        List<Integer> family = new ArrayList<>(Arrays.stream(parents).boxed().toList());
        family.add(node);
        terms.add(tabulated(family, world -> {
            int[] states = Arrays.stream(parents).map(parent -> world[parent]).toArray();
            double weight =
                    weights != null ? weights.get(world[node]) : observed < 0 || observed == world[node] ? 1 : 0;
            return Math.log(network.table(node).distribution(states)[world[node]]) + Math.log(weight);
        }));
    }

    private List<Integer> neighbours(int node) {
        return terms.stream()
                .filter(term -> term.scope.contains(node))
                .flatMap(term -> term.scope.stream())
                .filter(other -> other != node)
                .distinct()
                .toList();
    }

    private double cells(List<Integer> scope) {
        return scope.stream().mapToDouble(network::states).reduce(1, (a, b) -> a * b);
    }

    private void sumOut(int node) {
        List<Term> bucket =
                terms.stream().filter(term -> term.scope.contains(node)).toList();
        Term sum = tabulated(neighbours(node), world -> logSum(logProducts(bucket, node, world)));
        terms.removeAll(bucket);
        terms.add(sum);
    }

    private double[] logProducts(List<Term> factors, int node, int[] world) {
        double[] logs = new double[network.states(node)];
        for (world[node] = 0; world[node] < logs.length; world[node]++) {
            for (Term term : factors) {
                logs[world[node]] += term.log.applyAsDouble(world);
            }
        }
        return logs;
    }

    private Term tabulated(List<Integer> scope, ToDoubleFunction<int[]> log) {
        int[] nodes = scope.stream().mapToInt(Integer::intValue).toArray();
        int[] sizes = scope.stream().mapToInt(network::states).toArray();
        double[] logs = new double[(int) cells(scope)];
        int[] visited = new int[network.size()];
        for (int cell = 0; cell < logs.length; cell++) {
            for (int i = nodes.length - 1, rest = cell; i >= 0; rest /= sizes[i--]) {
                visited[nodes[i]] = rest % sizes[i];
            }
            logs[cell] = log.applyAsDouble(visited);
        }
        return new Term(scope, world -> {
            int cell = 0;
            for (int i = 0; i < nodes.length; i++) {
                cell = cell * sizes[i] + world[nodes[i]];
            }
            return logs[cell];
        });
    }
}
